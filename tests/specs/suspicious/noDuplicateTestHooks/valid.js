// should not generate diagnostics
describe("ledger", () => {
  afterEach(rollBack);
  describe("with a replica", () => {
    afterEach(closeConnection);
  });
});

describe.each(currencies)("in %s", () => {
  beforeEach(open);
  afterEach(rollBack);
});
afterEach(outsideAnySuite);
afterEach(alsoOutsideAnySuite);
test.describe("with qualified hooks", () => {
  test.afterEach(rollBack);
  test.afterEach(closeConnection);
});
