// should not generate diagnostics
if (queue.length > 0) serve();
const idle = queue.length === 0;
const count = queue.length || 1;
if (queue?.length) serve();
if (queue[length]) serve();
if (queue.otherProperty) serve();
if (shop?.queue.length) serve();
if (shop?.queue().length) serve();
if (optionalCall?.().length) serve();
if (queue.length > 3) serve();
if (queue.length ?? fallback) serve();
const otherCall = String(queue.length);
const twoArguments = Boolean(queue.length, extra);
const constructed = new Boolean(queue.length);
class Line { #length = 0; isPrivate() { return !this.#length; } }
const optionalNegated = !queue?.length;
const optionalCompared = queue?.length !== 0;
