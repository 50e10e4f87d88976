test("rejects an empty cart", checkEmpty);
test("rejects an empty cart", checkExpired);

describe("refunds", () => {
  describe("partial", () => {});
  describe.skip(`partial`, () => {});
});
