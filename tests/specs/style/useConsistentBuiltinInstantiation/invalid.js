const pattern = RegExp(source);
const label = new globalThis.String(count);
const zero = new Number;
const calleeInParentheses = new (Boolean);
const optionalCall = Error?.("Lost.");
