const usedAsArray = await page.$$("tr");
log(usedAsArray.length);
const testedForNull = await page.$(".banner");
if (testedForNull) await testedForNull.click();
const passedOn = await page.$(".total");
measure(passedOn);
