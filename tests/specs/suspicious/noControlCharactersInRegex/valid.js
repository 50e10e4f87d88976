// should not generate diagnostics
const cells = /[^\t\n]+/;
use(/\\x07/, /\x41/, /\u{1b}/);
const builtFromText = new RegExp("ring\\x07");
