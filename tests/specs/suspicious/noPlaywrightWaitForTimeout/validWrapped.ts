// should not generate diagnostics
await (page).waitForTimeout(750);
await page!.waitForTimeout(750);
await (page as Page).waitForTimeout(750);
await page["waitForTimeout"](750);
