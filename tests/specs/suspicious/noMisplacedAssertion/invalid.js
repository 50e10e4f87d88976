import assert from "node:assert/strict";
describe("rounding", () => {
  expect(round(2.5)).toBe(3);
  beforeEach(() => expect.hasAssertions());
});
function checkRounding(amount) {
  assert.ok(round(amount));
}
