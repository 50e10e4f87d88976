// should not generate diagnostics
test.describe.serial(() => {
  test.afterAll(closeShop);
  test.beforeEach(fillShelves);
});

describe("till", { retry: 2 }, () => {
  afterAll(closeShop);
  beforeEach(fillShelves);
});
