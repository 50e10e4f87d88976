// should not generate diagnostics
await (page).waitForLoadState("networkidle");
await page!.waitForLoadState("networkidle");
await (page as Page).waitForLoadState("networkidle");
await page["waitForLoadState"]("networkidle");
