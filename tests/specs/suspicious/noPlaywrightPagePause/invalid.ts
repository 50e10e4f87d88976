await checkoutPage.pause();
await this.page?.pause();
await fixtures.page!.pause();
await (page).pause();
await (page as Page).pause();
await page["pause"]();
