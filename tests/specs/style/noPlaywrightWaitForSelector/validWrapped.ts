// should not generate diagnostics
await (page).waitForSelector(".receipt");
await page!.waitForSelector(".receipt");
await (page as Page).waitForSelector(".receipt");
