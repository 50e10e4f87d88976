function total() { prepare(); var sum = 0; }
for (var at = 0; at < 9; at++) {}
if (ready) { var firstInPlainBlock = 0; }
