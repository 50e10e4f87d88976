for (; queue.length > 0; ) run(queue.pop());

for (;;) poll();
for (/* none */; /* kept */ (isOpen); /* none */) poll();
