function read() { try { parse(); } finally { if (isOpen) throw failure; return; } }
files: for (const file of files) { try { parse(); } finally { for (;;) continue files; } }
while (poll()) { try { parse(); } finally { break; } }
