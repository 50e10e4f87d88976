if (open) enter()
else { if (empty) cart = {} }
[1, 2].forEach(log)
if (open) enter()
else { if (late) leave() } lock()
if (open) enter()
else { if (late) waiting = 0 }
[3, 4].forEach(log)
