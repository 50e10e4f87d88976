// should not generate diagnostics
const fruit = /[🍎🍐]/u;
use(/e\u0308/, /[\u0300-\u036f\ufe20-\ufe2f]/, /[\u200D]/, /[\uD800-\uDBFF\uDC00-\uDFFF]/);
const builtFromText = new RegExp("[🍎🍐]");
const separateSurrogates = /[\u{D83C}\u{DF4E}]/u;
const loneSurrogates = [/[\uD83Ca]/, /[a\uDF4E]/];
const partedByClass = /[e\d\u0308]/;
const joinsNothing = [/[a\u200D]/, /[a\u200D\u200Db]/];
