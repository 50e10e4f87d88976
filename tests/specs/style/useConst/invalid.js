// should generate diagnostics
let total = sum(prices);
let { width, height } = frame;
for (let row of rows) draw(row);
let late;
late = load();
let first, rest;
[first, ...rest] = rows;
