// should not generate diagnostics
function greet(name) { const trimmed = name.trim(); }
function close(door) { door.open = false; }
function destructured({ name, size = 1 }, [first, ...others]) { name = size = first = others = null; }
