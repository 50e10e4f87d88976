// should not generate diagnostics
export var page;
function load() { var response; }
if (isCached) { function read() {} }
for (var key in cache) {}
if (isCached) { let blockScoped; }
class Pool { static { var inStaticBlock; } }
