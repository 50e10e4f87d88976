xdescribe("ledger", () => {});
it.concurrent.skip("rounds half up", () => {});
test.describe.serial["fixme"](title, () => {});
test("pays", async () => {
  test.skip();
  await test.step.skip("enters the card", enterCard);
  test.fixme(isMobile, "the keypad covers the form");
  if (isOffline) test.skip();
});
xtest("rounds half up", () => {});
it.skip(`rounds ${amount}`, () => {});
