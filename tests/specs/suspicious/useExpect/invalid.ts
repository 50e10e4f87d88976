it("rounds half up", () => round(2.5));
test.concurrent("accepts any number", { retry: 2 }, function () {
  stub(expect.any(Number));
});
it(function withoutTitle() { round(2.5); });
it.skipIf(isSlow)("rounds down", () => round(2.1));
it.runIf(isFast)("rounds up", () => round(2.9));
