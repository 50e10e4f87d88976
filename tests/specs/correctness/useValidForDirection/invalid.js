for (let row = 9; row >= 0; row++) {}
for (let row = 0; row < 9; row -= 2) {}
for (let row = 0; row < 9; row += -step) {}
