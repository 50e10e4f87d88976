// should not generate diagnostics
it("flushes", async () => queue.flush());
it("drains", function (this: Context) { this.timeout(200); });
test("opens", async ({ page }) => page.goto("/"));
it.each([[1, 2]])("holds %d", (size, limit) => queue.fill(size, limit));
it.each`size ${1}`("holds $size", (row) => queue.fill(row.size));
test.beforeEach((t) => t.log("start"));
pattern.test("text", (match) => match);
beforeEach("has a title first", (context) => context.reset());
xit("goes by another name", (context) => context.reset());
it("has options second", { retry: 2 }, (context) => context.reset());
test.step("is a step of Playwright", async (step) => step.skip());
test.describe("is a suite of Playwright", (suite) => suite.open());
test.skip((fixtures) => fixtures.isMobile, "is a condition of Playwright");
