function unsafeInferred(id) { if (id) return find(id); return; }
function unsafeDeclared(): string | undefined { return; }
class Unsafe { get nothing() { return; } }

function safeInferred(id) { log(id); return; }
async function safeDeclared(): Promise<void> { await flush(); return; }
function safeBranch() { if (flush()) return; }
