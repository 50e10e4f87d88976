function read() { try { parse(); } finally { if (isOpen) throw failure; return; } }
files: for (const file of files) { try { parse(); } finally { for (;;) continue files; } }
while (poll()) { try { parse(); } finally { break; } }
function reportedOnce() { try { parse(); } finally { try { close(); } finally { return; } } }
function inInnerTry() { try { parse(); } finally { try { return close(); } catch {} } }
function inInnerLoop() { try { parse(); } finally { for (const file of files) return file; } }
