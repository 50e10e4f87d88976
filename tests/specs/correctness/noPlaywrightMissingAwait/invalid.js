test("signs in", async ({ page }) => {
  expect(page).toHaveURL("/home");
});

test("fills the cart", async ({ page }) => {
  const badge = page.getByTestId("badge");
  expect.soft(badge).not.toBeVisible();
  expect.poll(countItems).toBe(3);
  test.step("pay", pay).catch(report);
  Promise.all([expect(badge).toHaveText("3")]);
});
function check(page) { expect(page).toHaveTitle("Cart"); }
test("awaits something else", async ({ page }) => {
  await expect(page).toHaveURL("/").notAPromiseMethod();
  await notChained(expect(page).toHaveURL("/").then);
  await notACombinator([expect(page).toHaveURL("/")]);
  await Promise.all(notAnArray(expect(page).toHaveURL("/")));
});
expect(topLevelPage).toHaveURL("/");
expect.poll(countItems).customMatcher();
