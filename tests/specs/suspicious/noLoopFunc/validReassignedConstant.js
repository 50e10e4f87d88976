// should not generate diagnostics
const limit = 3;
while (more()) { tasks.push(() => load(limit)); limit = 4; }
