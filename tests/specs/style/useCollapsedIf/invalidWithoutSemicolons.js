if (open) { if (empty) cart = {} }
[1, 2].forEach(log)
