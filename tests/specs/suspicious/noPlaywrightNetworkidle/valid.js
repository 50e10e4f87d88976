// should not generate diagnostics
await page.goto("networkidle");
await page.goto("/orders", { waitUntil: "commit" });
await page.waitForLoadState(state);
await crawler.goto("/orders", { waitUntil: "networkidle" });
