// should not generate diagnostics
const lines: Line[] = [];

let total = 0;
for (const line of lines) use(line);
const withItems = [1];
const [destructured] = [];
const hiddenByParentheses = ([]);
