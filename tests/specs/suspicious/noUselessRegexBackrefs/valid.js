// should not generate diagnostics
const quoted = /(["'])\w+\1/;
use(/(?<=\1(\d))px/, /(?=(x))\1/, /(?!(x)\1)y/, /(x|y)\1/);
const builtFromText = new RegExp("\\1(a)");
