// should not generate diagnostics
describe("till", () => {
  it.skipIf(isOffline)("reaches the bank", () => {});
  afterEach(emptyTill);
});
