// None of these uses makes or expects a wrapper object.
if (kind === Number) round(Number.EPSILON, Number.prototype.toFixed);
let onlyMentioned: Number;

type InABranch<T> = T extends 1 ? String : never;
const valueNotKey = new WeakMap<Date, String>();

let neverCompared: Boolean = false;
if (count === 1) toggle(true);
