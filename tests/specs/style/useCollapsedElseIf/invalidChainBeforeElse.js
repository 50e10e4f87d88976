if (outer)
  if (first) one();
  else {
    if (second) two();
    else if (third) three();
  }
else none();
