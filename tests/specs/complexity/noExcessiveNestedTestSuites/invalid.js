describe("shop", () => {
  describe("cart", () => {
    describe("coupon", () => {
      describe("expired", () => {
        describe("at midnight", () => {
          describe("in a leap year", () => {
            describe("abroad", () => {
              it("is refused", checkExpiry);
            });
          });
        });
      });
    });
  });
});

suite("1", () => suite("2", () => suite("3", () => suite("4", () => suite("5", () => {
  suite("too deep", () => {
    describe.skip("not reported again", () => {});
  });
})))));
