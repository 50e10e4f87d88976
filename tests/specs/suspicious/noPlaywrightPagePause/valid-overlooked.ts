// should not generate diagnostics
await fixtures.page!.pause();
await (page).pause();
await (page as Page).pause();
await page["pause"]();
