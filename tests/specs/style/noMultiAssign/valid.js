// should not generate diagnostics
let width = 0;
let height = 0;
while ((line = next())) {}
let hiddenByParentheses = (height = 0);
(hiddenByParentheses = height = 0);
class Box { [inComputedKey = "size"] = 1; }
log(asArgument = 1);
