function first() { throw failure; log(); flush(); }
function second() { if (isOk) return 1; else return 2; log(); }
function third() { while (true) poll(); log(); }
function fourth() { for (let index = 0; index < 9; index++) break; }
function fifth() { try { return; } catch { log(); } }
function sixth() { try { return read(); } finally { close(); } log(); }
function twoStretches() { if (isOk) { return; log(); } return; flush(); }
function noCondition() { for (;;) poll(); log(); }
function bothBlocksLeave() { if (isOk) { return 1; } else { return 2; } log(); }
function initializes() { return; const late = read(); }
