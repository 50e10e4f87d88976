let width = 4, height = 3;
const low = 1, // inclusive
  high = 9;
if (ready) var from = 0, to = 1;
for (;;) var inLoopBody = 0, other = 1;
