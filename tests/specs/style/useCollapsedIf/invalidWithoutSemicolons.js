if (open) { if (empty) cart = {} }
[1, 2].forEach(log)
if (open) { if (late) leave() } lock()
if (open) { if (late) waiting = 0 }
[3, 4].forEach(log)
