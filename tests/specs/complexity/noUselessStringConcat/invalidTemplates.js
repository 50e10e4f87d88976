const needsNoTemplate = `say "hi"` + `!`;
const keepsItsLineBreak = "Dear " + `customer,
welcome`;
const braceWithoutDollar = "hello " + "{name}";
const dollarWithoutBrace = "$" + "5";
const harmlessInAString = "$" + "{";
const dollarInTemplate = `${count} at $` + "5";
const braceInTemplate = `${selector} ` + "{";
