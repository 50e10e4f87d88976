// should not generate diagnostics
test.describe("rounding", () => {
  const check = (amount) => expect(round(amount)).toBe(3);
});
