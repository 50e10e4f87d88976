// should not generate diagnostics
const variables = globalThis.process?.env || {};
const entry = table[process.env];
