amount === NaN;
Number.NaN != price * count;
switch (amount) { case NaN: }
