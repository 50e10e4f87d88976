it("charges a fee", async () => {
  if (account.isForeign) expect(fee).not.toBe(0);
  else assert.equal(fee, 0);
  receipt && expect.soft(receipt.id).toEqual(expect.any(String));
  isLate ? await expect(reminder).resolves.toBeDefined() : skip();
  switch (plan) {
    default:
      expect(limit).toBe(5);
  }
  try {
    withdraw(900);
  } catch (error) {
    expect(error.code).toBe("OVERDRAFT");
  }
});
it("reports the assertion, and not what takes its result", () => {
  if (isForeign) record(expect(fee).toBe(2));
  if (isForeign) outcomes[expect(fee).toBe(2)] = true;
});
