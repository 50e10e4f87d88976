// should not generate diagnostics
test.describe("checkout", () => {});
test.describe("checkout", { tag: "@slow" }, function () {});
test.describe(() => {});
test.describe.configure({ retries: 2 });
