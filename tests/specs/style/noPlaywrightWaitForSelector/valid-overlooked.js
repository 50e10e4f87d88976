// should not generate diagnostics
await page["waitForSelector"](".computed");
