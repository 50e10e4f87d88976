function elseClosesALevel() { while (busy) { if (paid) ship(); else wait(); if (late) warn(); } }
function mixedOperators() { return paid && packed || collected; }
function runInParentheses() { return paid && (packed && labelled); }
