switch (step) { case 1: const onOneLine = 1; }
switch (step) {
  case 1: const beforeComment = 1; // Stays inside.
  case 2:
    const onItsOwnLine = 1;
}
