// should not generate diagnostics
await page.locator("canvas").evaluate((chart) => chart.width);
scope.$eval("order.total");
