function close(door, log) { door.lock.on = true; history[log] = 1; }
function onlyReads(door) { state = door.lock; return door.width + 1; }
