if (empty) refill();
if (hot) { cool(); } else
  heat(); // slowly
while (poll());
