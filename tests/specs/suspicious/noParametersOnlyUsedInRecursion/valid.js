// should not generate diagnostics
function depthOf(node, limit) {
  return node && limit > 0 ? 1 + depthOf(node.parent, limit - 1) : 0;
}

function walk(node, _level) { if (node) walk(node.next, _level); }
function drain(queue) { drain(shift(queue)); }
function neverUsed(node, depth) { if (node) neverUsed(node.next); }
function destructured(node, { depth }) { if (node) destructured(node.next, depth); }
function calledInArguments(node, step) { if (node) calledInArguments(step(node), step); }
function hiddenByLocal(node) { const hiddenByLocal = load(); hiddenByLocal(node); }
function callsMethod(node) { tree.callsMethod(node); }
nodes.forEach((anonymous) => visit(anonymous));
class Tree {
  onOtherObject(level) { next.onOtherObject(level); }
  callsOtherMethod(level) { this.draw(level); }
  callsFunction(level) { callsFunction(level); }
}
