// should not generate diagnostics
for (let page = 0; page < 3; page++) tasks.push(() => load(page));

let base;
base = "/shop";
while (more()) tasks.push(() => load(base));
for (var row = 0; row < 3; row++) (() => load(row))();
for (var slot = 0; slot < 3; slot++) (function namedButNotKept() { load(slot); })();
for (var cell = 0; cell < 3; cell++) tasks.push({ asMethod() { load(cell); } });
while (more()) { let ownInEachRound; ownInEachRound = next(); while (busy()) tasks.push(() => load(ownInEachRound)); }
while (more()) tasks.push(() => { let local = 0; tasks.push(function insideOtherFunction() { local++; }); });
let total = 0;
const outsideAnyLoop = () => total++;
for (const task of [function inLoopSetup() { total++; }]) task();
for (const constant of pages) tasks.push(() => load(constant));
