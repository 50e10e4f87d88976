test("rounds half up", checkRounding);
describe("ledger", () => {
  test.concurrent.each(amounts)("holds %d", checkBalance);
  test.each`amount ${1}`("holds $amount", checkBalance);
  xtest("overdraws", checkLimit);
  fit("starts empty", checkBalance);
});
cases.forEach((it) => test(it.title, it.check));
