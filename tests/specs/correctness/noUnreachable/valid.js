// should not generate diagnostics
function first() { return late; var late; function helper() {} }
function second() { while (true) { if (poll()) break; } log(); }
function third() { try { return read(); } catch { warn(); } log(); }
function fourth() { search: { if (isOk) break search; return; } log(); }
function onlyHoistedInBlock() { return late; { var late; } }
