function unsafeInferred(id) { if (id) return find(id); return; }
function unsafeDeclared(): string | undefined { return; }
class Unsafe { get nothing() { return; } }

function safeInferred(id) { log(id); return; }
async function safeDeclared(): Promise<void> { await flush(); return; }
function safeBranch() { if (flush()) return; }
function unsafeOtherGeneric(): Maybe<void> { return; }
async function unsafePromisedValue(): Promise<string | undefined> { return; }
function safeUnionWithVoid(): string | void { return; }
function safeAssertion(value): asserts value { check(value); return; }
