let inPattern;
[inPattern] = pair;
let underAssertion;
(underAssertion as unknown) = 1;
