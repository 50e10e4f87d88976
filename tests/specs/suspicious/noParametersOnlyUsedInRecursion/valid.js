// should not generate diagnostics
function depthOf(node, limit) {
  return node && limit > 0 ? 1 + depthOf(node.parent, limit - 1) : 0;
}

function walk(node, _level) { if (node) walk(node.next, _level); }
function drain(queue) { drain(shift(queue)); }
