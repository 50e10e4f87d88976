function render() {}
render = memoize(render);
function start() { ({ start } = hooks); }
