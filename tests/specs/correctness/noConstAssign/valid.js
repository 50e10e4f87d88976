// should not generate diagnostics
const size = {};
size.width = 3;
function grow(size) { size = 4; }
let reassignable = 1; reassignable = 2;
for (const item of items) item.count++;
