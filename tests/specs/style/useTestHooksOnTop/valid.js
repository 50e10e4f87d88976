// should not generate diagnostics
beforeAll(connect);
it("loads", checkImports);
describe("ledger", () => {
  describe("when new", () => {
    it("starts empty", checkBalance);
  });
  afterEach(rollBack);
  it("cleans up", () => {
    after(removeFiles);
  });
});
describe("a table does not count as the first test", () => {
  it.each(amounts)("holds %d", checkBalance);
  afterEach(rollBack);
});
