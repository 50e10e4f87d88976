// should not generate diagnostics
function total() { var sum = 0; prepare(); }
class Till { static { let cash; var count; } }
