if (empty) refill();
if (hot) { cool(); } else
  heat(); // slowly
while (poll());
for (const row of rows)
  draw(row);
if (late) hurry(); // comment on the same line
for (const key in stock) count(
  key
);
do poll(); while (waiting);
