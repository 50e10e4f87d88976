function returnsInFinally() { try { read(); } finally { return; } log(); }
function throwsInFinally() { try { read(); } catch { retry(); } finally { throw failure; } log(); }
function breaksThroughFinally() { for (;;) { try { break; } finally { close(); } log(); } }
