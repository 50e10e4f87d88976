// should not generate diagnostics
parseInt(input, 36);
parseInt(input, base);
parseInt(...pair);
globalThis.parseInt(throughGlobalObject);
const notCalled = parseInt;
