// should not generate diagnostics
const listed = 1;
export { listed };
export const identity = item => item;
try { run(); } catch (rethrown) { throw rethrown; }
const { width, height = width } = size;
draw(height);
const Registered = class { static id = register(Registered); };
function inOwnDefault(next = schedule(inOwnDefault)) { return next; }
