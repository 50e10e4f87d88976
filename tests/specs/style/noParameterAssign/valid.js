// should not generate diagnostics
function greet(name) { const trimmed = name.trim(); }
function close(door) { door.open = false; }
