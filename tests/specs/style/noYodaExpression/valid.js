// should not generate diagnostics
if (state === "open") enter();
if (9 <= hour && hour < 17) work();
if (hour < 9 || 17 <= hour) rest();
const noLiteral = state === expected;
const notAComparison = 2 * size;
const twoLiterals = 1 < 2;
const otherOperator = +1 === count;
const negatedVariable = -margin < offset;
const negatedString = -"1" < offset;
const negatedProduct = -(2 * margin) < offset;
const rangeInParentheses = (9 <= hour && hour < 17);
if (9 <= hour && hour < unknownEnd) work();
if (hour < unknownStart || 17 <= hour) rest();
