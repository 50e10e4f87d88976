// should not generate diagnostics
let render = () => {};
render = memoize(render);
function start(start) { start = 0; }
const named = function inExpression() { inExpression = null; };
