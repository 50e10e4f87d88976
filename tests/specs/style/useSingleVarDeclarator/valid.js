// should not generate diagnostics
let width = 4;
let height = 3;
for (let at = 0, end = 9; at < end; at++) {}
