// should not generate diagnostics
const price = Number.parseFloat(text);
const parsers = { parseInt };
