// should not generate diagnostics
if (hasDatabase) {
  it("charges a fee", () => {
    for (const fee of fees) expect(fee).toBe(isForeign ? 2 : 0);
    if (isForeign) stub(expect.any(Number));
    assert.ok(fees) || report();
    try {
      expect(withdraw(9)).toBe(true);
    } finally {
      expect(lock.isHeld).toBe(false);
    }
  });
}
it("always runs a condition", () => {
  if (expect(fee).toBe(2)) report();
  expect(fee).toBe(2) ? report() : retry();
  outcome = expect(fee).toBe(2);
});
it("needs the chain to end in a call", () => {
  if (isForeign) expect(fee).to.be.ok;
});
expect(outsideAnyFunction).toBe(true);
