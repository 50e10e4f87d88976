test("pays", () => {
  test.skip(isMobile);
  const asValue = test.skip();
});
test("refunds", () => test.skip());
test.skip();
test("cancels", () => { return test.skip(); });
