// should not generate diagnostics
test("signs in", async ({ page }) => {
  await expect(page).toHaveURL("/home");
});

test("fills the cart", async ({ page }) => {
  await Promise.all([expect(page).toHaveTitle("Cart"), test.step("pay", pay)]);
  expect(container.firstChild).toBeVisible();
  expect(await page.title()).toBe("Cart");
  return expect.poll(countItems).toBe(3);
});
const returnedByArrow = (page) => expect(page).toHaveURL("/");
test("has nothing to wait for", async ({ page }) => {
  notACall.toHaveURL("/");
  notExpect(page).toHaveURL("/");
  expect(page).toBeDefined();
  expect().toBeVisible();
  wizard.step("not test.step");
  await expect(page).toHaveURL("/").catch(report);
});
function returnedInArray(page) { return [expect(page).toHaveURL("/")]; }
expect.poll(countItems)[dynamicMatcher](3);
