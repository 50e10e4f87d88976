await page.goto("/orders", { timeout: 900, waitUntil: "networkidle" });
await this.page.mainFrame().waitForLoadState("networkidle");
