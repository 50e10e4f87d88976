// should not generate diagnostics
describe("a test that is no statement", () => {
  it("opens", run);
  return it("opens", run);
});
describe.each(sizes)("a table", () => {
  it("opens", run);
  it("opens", run);
});
context("a common name", () => {
  it("opens", run);
  it("opens", run);
});
