// should not generate diagnostics
const heading = await page.locator("h1").innerText();
const caption = await row?.innerText();
const label = await cell.innerText!();
