export const exported = await page.$("#exported");

let assigned;
assigned = await page.$("#assigned");
await assigned.click();

let passedOn;
inspect((passedOn = await page.$("#passed-on")));

handles.member = await page.$("#member");
