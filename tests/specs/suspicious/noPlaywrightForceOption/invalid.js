await page.getByLabel("I agree").check({ force: true });
await this.shopPage.locator("select").last().selectOption("DE", { timeout: 90, "force": true });
