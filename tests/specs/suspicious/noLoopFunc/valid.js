// should not generate diagnostics
for (let page = 0; page < 3; page++) tasks.push(() => load(page));

let base;
base = "/shop";
while (more()) tasks.push(() => load(base));
for (var row = 0; row < 3; row++) (() => load(row))();
