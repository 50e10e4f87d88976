draw({
  zoom: 1,
  tick: 2,
  // biome-ignore-start lint/style/useNamingConvention: the server's names
  line_width: 3,
  dot_size: 4,
  // biome-ignore-end lint/style/useNamingConvention: the server's names
  // @ts-expect-error: not in its types yet
  fill: 5,
  axis: 6, // eslint-disable-line no-magic-numbers
});
// @ts-expect-error: both stay on this line
draw({ zoom: 1, axis: 2 });
