// should not generate diagnostics
// @ts-expect-error: covers only the first
draw({ zoom: 1,
  axis: 2 });
draw({
  // @ts-expect-error: covers two
  zoom: 1, tick: 2,
  axis: 3,
});
draw({
  zoom: 1, // @ts-expect-error: covers the next
  axis: 2,
});
draw({
  zoom() {
    /* eslint-disable no-console */
  },
  axis() {
    /* eslint-enable no-console */
  },
});
