const both = await page.getByRole("button").and(page.getByTitle("Pay"));
const either = await dialogLocator.or(banner);
