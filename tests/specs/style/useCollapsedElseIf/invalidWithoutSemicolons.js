if (open) enter()
else { if (empty) cart = {} }
[1, 2].forEach(log)
