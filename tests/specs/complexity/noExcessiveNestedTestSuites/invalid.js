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
