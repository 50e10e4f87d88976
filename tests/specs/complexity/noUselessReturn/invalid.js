function close(till) {
  till.lock();
  return;
}

const pay = () => { if (isPaid) return; };
function load() { try { read(); return; } catch { return; } finally { close(); } }
function safeUnchecked(id) { if (id) return find(id); return; }
