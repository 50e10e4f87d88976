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
