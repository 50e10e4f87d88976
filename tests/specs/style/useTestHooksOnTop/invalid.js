describe("ledger", () => {
  beforeAll(connect);
  it.skip("starts empty", checkBalance);
  const accounts = [];
  afterEach(() => accounts.pop());
  afterAll(disconnect);
});
test("loads", checkImports);
test.beforeEach(resetModules);
