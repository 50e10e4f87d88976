// should not generate diagnostics
function close(till) {
  if (till.isLocked) return;
  till.lock();
}

function first() { for (const job of jobs) return; }
function pick() { switch (kind) { case 1: return; } }
function swallow() { try { read(); } finally { return; } }
function skipsWhatFollows() { try { read(); return; } catch {} recover(); }
