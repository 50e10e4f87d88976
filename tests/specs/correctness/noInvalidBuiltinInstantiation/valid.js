// should not generate diagnostics
seen = new Set([BigInt(1)]);
const build = (Map) => Map();
notCalled = value instanceof Map && Symbol.iterator in value;
