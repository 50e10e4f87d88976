// should not generate diagnostics
using lock = acquire();
function setup() {}
