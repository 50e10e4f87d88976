function depthOf(node, limit) {
  return node ? 1 + depthOf(node.parent, limit) : 0;
}

class Tree { walk(node, level = 0) { if (node) this.walk(node.next, level + 1); } }
const visit = (node, state) => node && visit(node.next, state.inner);
let assignedLater;
assignedLater = (node, depth) => node && assignedLater(node.next, depth);
