// should not generate diagnostics
for (let row = 0; row < 9; row -= step) {}
for (let row = 0; row < limit; limit--) {}
for (let row = 9; row > 0; row += -1) {}
for (;;) noTest();
for (let row = 0; row < 9; ) noUpdate();
for (let row = 0; notACounter.length < 9; row--) {}
for (let row = 0; row < 9; otherVariable -= 1) {}
for (let row = 0; row < 9; notAnAssignment()) {}
for (let row = 0; row < 9; row - 1) onlyComputes();
for (let prefixed = 0; prefixed < 9; --prefixed) {}
