// should not generate diagnostics
function* lines() { yield* source; }
const nothing = { *[Symbol.iterator]() {} };
function notAGenerator() { return 1; }
function* onlyADirective() { "use strict"; }
