after(disconnect);
before(connect);
test.describe("ledger", () => {
  test.afterEach(rollBack);
  test.beforeEach(beginTransaction);
  test.beforeAll(migrate);
});
