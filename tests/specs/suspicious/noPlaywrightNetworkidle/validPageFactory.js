/* should not generate diagnostics */
await openPage().waitForLoadState("networkidle");
