// should not generate diagnostics
let width = 0;
let height = 0;
while ((line = next())) {}
