const coupon = await page.$("#coupon");
await coupon.fill("SPRING");
await (await this.cartFrame.$(".remove")).click();

// A locator would not do for these as they are written.
const banner = await page.$(".banner");
if (banner) await banner.click();
const rows = await page.$$("tr");
expect(rows.length).toBe(3);
await (await page.$("table")).$("td");
page.$("dialog").then(close);
