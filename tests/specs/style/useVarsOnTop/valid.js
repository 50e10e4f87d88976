// should not generate diagnostics
function total() { var sum = 0; prepare(); }
class Till { static { let cash; var count; } }
function otherKinds() { prepare(); let sum = 0; }
for (var loopVariable of rows) draw(loopVariable);
function afterDirective() { "use strict"; var sum = 0; }
