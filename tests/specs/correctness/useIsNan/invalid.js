amount === NaN;
Number.NaN != price * count;
switch (amount) { case NaN: }
reportedOnce = NaN === NaN;
reportedOnce = Number.NaN === NaN;
keepsItsSpelling = amount === globalThis.Number?.NaN;
const unfixedShadowed = (Number) => amount === NaN;
