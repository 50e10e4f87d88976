describe("ledger", () => {
  afterEach(rollBack);
  afterEach(closeConnection);
});
