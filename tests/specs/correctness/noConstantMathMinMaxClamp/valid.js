// should not generate diagnostics
volume = Math.min(11, Math.max(1, level));
volume = Math.min(1, Math.min(11, level));
equalBounds = Math.min(5, Math.max(5, level));
noOuterBound = Math.min(Math.max(11, level), limit);
onlyNumbers = Math.max(11, Math.min(1, 5));
threeArguments = Math.min(1, Math.max(11, level), limit);
notMath = Decimal.min(1, Decimal.max(11, level));
function shadowsMath(Math) { return Math.min(1, Math.max(11, level)); }
