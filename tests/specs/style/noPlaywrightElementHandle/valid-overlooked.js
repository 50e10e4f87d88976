// should not generate diagnostics
await (await page["$"]("#computed")).click();
