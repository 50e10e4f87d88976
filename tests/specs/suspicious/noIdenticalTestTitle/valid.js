// should not generate diagnostics
test("rejects an empty cart", checkEmpty);
test("rejects an expired cart", checkExpired);

describe("refunds", () => {
  test("rejects an empty cart", checkEmpty);
  test.each(small)("refunds %d", checkRefund);
  test.each(large)("refunds %d", checkRefund);
});
test("refunds", checkRefund);
beforeEach("is a hook", open);
beforeEach("is a hook", seed);
context("may be any function", () => {});
context("may be any function", () => {});
test(firstTitle, checkEmpty);
test(secondTitle, checkExpired);
function outsideAnySuite() {
  test("refunds", checkRefund);
  test("refunds", checkRefund);
}
