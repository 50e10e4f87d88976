// should not generate diagnostics
await page.waitForFunction(() => document.fonts.ready);
await clock.waitForTimeout(750);
