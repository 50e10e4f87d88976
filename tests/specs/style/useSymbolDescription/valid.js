// should not generate diagnostics
const missing = Symbol("missing");
const shared = Symbol.for(key);
const notCalled = typeof Symbol;
