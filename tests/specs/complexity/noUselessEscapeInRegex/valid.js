// should not generate diagnostics
/\(\w\)\/\1/;
/[\^x\-z\]\1]/;
/\p{Letter}/u;
/[\(\&\++]/v;
const notALiteral = new RegExp("\\#");
const negatedProperty = /\P{Letter}/u;
const dashAfterBackslash = /[\\\\-]/;
const astralCharacter = /\.😀/u;
const secondOfAPair = /[+\+]/v;
const pairOfCarets = /[a^\^]/v;
