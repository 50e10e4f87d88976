// should not generate diagnostics
await (await (page).$("#pay")).click();
await (await page!.$("#pay")).click();
await (await (page as Page).$("#pay")).click();
await (await page["$"]("#pay")).click();
