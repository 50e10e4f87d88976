// should not generate diagnostics
let render = () => {};
render = memoize(render);
function start(start) { start = 0; }
