const wholeRangeInValue = {
  b() {
    /* eslint-disable */
    run();
    /* eslint-enable */
  },
  a: 2,
};
const forTheLineBelow = {
  b: 1,
  a: 2, // eslint-disable-next-line
};
// eslint-disable-next-line

const pastTheBlankLine = { b: 1,
  a: 2 };
