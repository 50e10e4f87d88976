// should not generate diagnostics
await page.locator(".receipt").waitFor();
await driver.waitForSelector(".receipt");
