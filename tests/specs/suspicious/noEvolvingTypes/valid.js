// should not generate diagnostics
let untypedLanguage;
