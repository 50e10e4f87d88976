await page.$eval("canvas", (chart) => chart.width);
await this.paymentFrame.$$eval("option", (options) => options.length);
