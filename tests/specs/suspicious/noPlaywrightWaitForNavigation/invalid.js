await Promise.all([page.waitForNavigation(), payButton.click()]);
await shop.paymentFrame.waitForNavigation({ timeout: 800 });
