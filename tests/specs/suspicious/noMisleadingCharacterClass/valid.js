// should not generate diagnostics
const fruit = /[🍎🍐]/u;
use(/e\u0308/, /[\u0300-\u036f\ufe20-\ufe2f]/, /[\u200D]/, /[\uD800-\uDBFF\uDC00-\uDFFF]/);
