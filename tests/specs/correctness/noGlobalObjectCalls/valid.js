// should not generate diagnostics
new Intl.Collator("de");
const decode = (JSON) => JSON(text);
