// should not generate diagnostics
test.describe("checkout", () => {});
test.describe("checkout", { tag: "@slow" }, function () {});
test.describe(() => {});
test.describe.configure({ retries: 2 });
suite("another name", async () => {});
describe.only("another framework", async () => {});
test.describe.each(sizes)("rows are passed in", (size) => {});
