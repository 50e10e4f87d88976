// should not generate diagnostics
const size = {};
size.width = 3;
function grow(size) { size = 4; }
