export const same = function <Value>(value: Value) { return value; };
