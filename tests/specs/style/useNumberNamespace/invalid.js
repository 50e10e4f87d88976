const price = parseFloat(text);
const bounds = [-Infinity, +Infinity, globalThis.NaN];
function parse(Number) { return parseInt(Number); }
const asValue = { missing: NaN };
const signedNaN = -NaN;
const typeOfNaN = typeof NaN;
const subtracted = limit - Infinity;
function shadowedButQualified(Number) { return globalThis.parseInt(Number); }
