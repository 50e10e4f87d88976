function unsafeVoid() { return undefined; }
function safeUnion(id) { if (id) return "found"; return undefined; }

function unsafeInferred({ note = undefined }) {}
function safeDeclared({ note = undefined }: Order) {}
const { unsafeMissing = undefined } = {};
const { safeKnown = undefined } = order;
const [unsafeElement = undefined] = tuple;
function annotatedTuple([[unsafeNested = undefined]]: Grid) {}
