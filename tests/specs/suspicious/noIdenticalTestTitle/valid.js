// should not generate diagnostics
test("rejects an empty cart", checkEmpty);
test("rejects an expired cart", checkExpired);

describe("refunds", () => {
  test("rejects an empty cart", checkEmpty);
  test.each(small)("refunds %d", checkRefund);
  test.each(large)("refunds %d", checkRefund);
});
test("refunds", checkRefund);
