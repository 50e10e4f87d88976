// should not generate diagnostics
function* lines() { yield* source; }
const nothing = { *[Symbol.iterator]() {} };
