// should not generate diagnostics
function fee(age) { if (age < 5) { return 0; } return 8; }
function ship(box) { if (box.big) wrap(); else if (box.empty) return; else send(); }
function onlyThenLeaves() { if (a) { if (b) return; } else run(); }
function onlyElseLeaves() { if (a) { if (b) log(); else return; } else run(); }
function noDefault() { if (a) switch (b) { case 1: return; } else run(); }
function oneCaseBreaks() { if (a) switch (b) { case 1: break; default: return; } else run(); }
function lastCaseIsEmpty() { if (a) switch (b) { default: return; case 1: } else run(); }
