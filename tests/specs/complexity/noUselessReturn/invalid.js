function close(till) {
  till.lock();
  return;
}

const pay = () => { if (isPaid) return; };
function load() { try { read(); return; } catch { return; } finally { close(); } }
