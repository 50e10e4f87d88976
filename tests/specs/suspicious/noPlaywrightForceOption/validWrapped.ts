// should not generate diagnostics
await (page).click("#pay", { force: true });
await page!.click("#pay", { force: true });
await (page as Page).click("#pay", { force: true });
await page["click"]("#pay", { force: true });
