test.describe("checkout", async () => {});
test.describe.serial("checkout", ({ page }) => {});
test.describe("checkout");
describe("checkout", steps);
