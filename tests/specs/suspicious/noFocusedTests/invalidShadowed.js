sizes.forEach((it) => {
  fit("draws", () => draw(it));
});
