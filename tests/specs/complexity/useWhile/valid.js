// should not generate diagnostics
while (queue.length > 0) run(queue.pop());

for (let left = 3; left > 0; ) left = run(left);
for (; left > 0; left--) run(left);
