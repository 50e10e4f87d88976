const price = parseFloat(text);
const bounds = [-Infinity, +Infinity, globalThis.NaN];
function parse(Number) { return parseInt(Number); }
