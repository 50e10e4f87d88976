// should not generate diagnostics
for (let row = 0; row < 9; row -= step) {}
for (let row = 0; row < limit; limit--) {}
for (let row = 9; row > 0; row += -1) {}
