describe("skipIf", () => {
  it.skipIf(isWindows)("starts empty", checkBalance);
  afterEach(rollBack);
});
describe("runIf", () => {
  it.runIf(isLinux)("starts empty", checkBalance);
  afterEach(rollBack);
});
