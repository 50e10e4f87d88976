function newNameIsTaken(node, depth, _depth) { if (node) newNameIsTaken(node.next, depth, _depth); }
