await page.waitForSelector(".receipt");
await this.mapFrame.waitForSelector(".spinner", { state: "hidden" });

// `waitFor` cannot stand in for these.
const total = await page.waitForSelector(".total");
await total.click();
await page.waitForSelector("li", { strict: false });
await page.waitForSelector(...query);
await page.waitForSelector();
