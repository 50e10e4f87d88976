// should not generate diagnostics
try { parse(); } finally { for (const file of files) { if (!file) continue; break; } }
try { parse(); } finally { files.forEach((file) => { return close(file); }); }
function noFinally() { try { return parse(); } catch { return null; } }
function outsideFinally() { try { return parse(); } finally { close(); } }
