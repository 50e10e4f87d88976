// should not generate diagnostics
amount = isKnown ? price : NaN;
const check = (NaN) => amount === NaN;
isWhole = Number.isInteger(amount);
