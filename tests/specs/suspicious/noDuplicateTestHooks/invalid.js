describe("ledger", () => {
  afterEach(rollBack);
  afterEach(closeConnection);
});
describe.each(currencies)("in %s", () => {
  context("when it is closed", () => {
    beforeAll(open);
    beforeAll(close);
  });
});
