// should not generate diagnostics
const rangeStartsInFirst = {
  b() { /* eslint-disable */ },
  a: 2,
};
const rangeEndsInLast = {
  b: 1,
  a() { /* eslint-enable */ },
};
const othersShareALine = {
  // eslint-disable-next-line
  c: 1,
  b: 2, a: 3,
};
// eslint-disable-next-line
const onlyOneWouldMove = { b: 1,
  // eslint-disable-next-line
  a: 2,
};
// @ts-expect-error

const pastTheBlankLine = { b: 1,
  a: 2 };
