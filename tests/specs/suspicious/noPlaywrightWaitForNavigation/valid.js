// should not generate diagnostics
await page.waitForURL("**/receipt");
await router.waitForNavigation();
