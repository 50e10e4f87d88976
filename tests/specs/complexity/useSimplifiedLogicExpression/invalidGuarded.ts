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
const safeArgument = log(true && user.name);
const safeSign = -(true && count);
const safeTypeOfMember = typeof (true && user.name);
const safeNamedFunction = true && function named() {};
const safeNothingToName = [true && (() => {})];
const safeNotAFunction = true && count;
function safeKeepsTheVariable(grid: Grid) { return true && grid; }
function safeDropsNoVariable() { return false && 1; }
function safeConjunction(done: () => void) { return !done && !ready; }
