for (var page = 0; page < 3; page++) tasks.push(() => load(page));

let total = 0;
while (more()) { tasks.push(function () { return total; }); total++; }
for (var row = 0; row < 3; row++) (async () => load(row))();
for (var cell = 0; cell < 3; cell++) (function* pausedGenerator() { yield cell; })();
for (var slot = 0; slot < 3; slot++) (function keptByName() { tasks.push(keptByName); load(slot); })();
for (var step = 0; step < 3; step++) (() => tasks.push(function insideImmediateCall() { load(step); }))();
let writtenElsewhere = 0;
function bump() { writtenElsewhere++; }
while (more()) tasks.push(() => load(writtenElsewhere));
let writtenInOuterLoop;
while (more()) { writtenInOuterLoop = next(); while (busy()) tasks.push(() => load(writtenInOuterLoop)); }
while (more()) { var sharedByRounds; sharedByRounds = next(); while (busy()) tasks.push(() => load(sharedByRounds)); }
for (var line = 0; line < 3; line++) tasks.push(() => function reportedAtOuterOnly() { load(line); });
