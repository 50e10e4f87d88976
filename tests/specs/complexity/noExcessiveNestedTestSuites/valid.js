// should not generate diagnostics
describe("shop", () => {
  describe("cart", () => {
    describe("coupon", () => {
      describe("expired", () => {
        describe("at midnight", () => {
          it("is refused", () => schema.describe("coupon", () => {}));
        });
      });
    });
  });
});
