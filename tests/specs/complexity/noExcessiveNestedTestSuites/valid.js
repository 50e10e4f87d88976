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

describe("1", () => describe("2", () => describe("3", () => describe("4", () => describe("5", () => {
  describe.only("a modifier does not count", () => {});
  xdescribe("nor does another name", () => {});
})))));
