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
