for (var page = 0; page < 3; page++) tasks.push(() => load(page));

let total = 0;
while (more()) { tasks.push(function () { return total; }); total++; }
for (var row = 0; row < 3; row++) (async () => load(row))();
