const keepsItsLayout = { /* About a,
  at length. */ a: 1, c: 3, b: 2 };
