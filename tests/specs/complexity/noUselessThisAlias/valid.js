// should not generate diagnostics
function start() { const that = this; return { tick() { that.tick(); } }; }
function root() { let node = this; while (node.parent) node = node.parent; return node; }
function stop() { let timer; const { id } = this; }
export const exported = this;
function appended() { let text; text += this; return text; }
