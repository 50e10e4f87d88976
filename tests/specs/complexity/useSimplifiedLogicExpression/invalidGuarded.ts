// No fix.
(true && user.greet)();
delete (null ?? user.name);
log(typeof (true && missing));
const anonymous = false || (() => {});
function sloppy() { true && "use strict"; }

// Unsafe.
function draw(grid: Grid) { return false && grid; }
function run(done: () => void) { return !done || !ready; }

// Safe.
const empty = () => true && {};
(true && greet)();
