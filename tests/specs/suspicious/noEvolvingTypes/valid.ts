// should not generate diagnostics
const lines: Line[] = [];

let total = 0;
for (const line of lines) use(line);
