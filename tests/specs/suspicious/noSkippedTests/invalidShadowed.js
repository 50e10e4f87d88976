sizes.forEach((it) => {
  xit("draws", () => draw(it));
});
