const rows = await page.getByRole("row");
const header = await rows.first();
const address = await /* after the redirect */ this.page.url();
await expect.soft(address).not.toContain("login");
await sidebar.getByText("Orders");
await expect(plainValue).toBe(2);
