// should not generate diagnostics
await (page).waitForNavigation();
await page!.waitForNavigation();
await (page as Page).waitForNavigation();
await page["waitForNavigation"]();
