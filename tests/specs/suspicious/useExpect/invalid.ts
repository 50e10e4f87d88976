it("rounds half up", () => round(2.5));
test.concurrent("accepts any number", { retry: 2 }, function () {
  stub(expect.any(Number));
});
it(function withoutTitle() { round(2.5); });
