await (await page.$$("li")).fill(null);
await (await page.$("#options", { strict: true })).click();
await (await page.$("#may-be-null"))?.click();
highlight(await page.$("#passed-on"));
