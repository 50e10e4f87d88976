function price(size, isFree) {
  if (size) {
    switch (size) {
      case "small":
        if (isFree) break;
        return 2;
      default:
        return 3;
    }
  } else {
    return 1;
  }
  return 0;
}
