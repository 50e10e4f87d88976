await checkoutPage.pause();
await this.page?.pause();
await fixtures.page.pause();
