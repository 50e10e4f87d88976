// should not generate diagnostics
await page.getByRole("row").count();
await expect(loadOrders()).resolves.not.toHaveLength(0);
await expect.poll(countOrders).toBe(2);
await expect(page).toHaveURL("/orders");
await database("orders").where({ id }).first();
await storage.url();
await page.reload();
await eventually(notAnExpectation).toBe(2);
await notAMethodCall();
