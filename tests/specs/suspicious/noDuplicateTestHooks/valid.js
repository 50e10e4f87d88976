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
describe.skipIf(isOffline)("on a condition", () => {
  afterEach(rollBack);
  afterEach(closeConnection);
});
describe.each`currency`("from a template", () => {
  context("under another name", () => {
    afterEach(rollBack);
    afterEach(closeConnection);
  });
});
