// should generate diagnostics
let total = sum(prices);
let { width, height } = frame;
for (let row of rows) draw(row);
let late;
late = load();
let first, rest;
[first, ...rest] = rows;
let afterHole;
[, afterHole] = rows;
let besideGlobal;
[besideGlobal, undeclared] = rows;
let withDefault;
({ size: withDefault = 1 } = frame);
let comparedWithoutTypes = "dark";
log(comparedWithoutTypes === "light");
export let exported = load();
