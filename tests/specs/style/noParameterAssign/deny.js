function close(door, log) { door.lock.on = true; history[log] = 1; }
