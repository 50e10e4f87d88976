// should not generate diagnostics
await page.getByLabel("I agree").check({ force: false });
await page.getByLabel("I agree").check({ force });
await cache.clear({ force: true });
cy.get("button").click({ force: true });
