// should not generate diagnostics
it("flushes", async () => queue.flush());
it("drains", function (this: Context) { this.timeout(200); });
test("opens", async ({ page }) => page.goto("/"));
it.each([[1, 2]])("holds %d", (size, limit) => queue.fill(size, limit));
it.each`size ${1}`("holds $size", (row) => queue.fill(row.size));
test.beforeEach((t) => t.log("start"));
pattern.test("text", (match) => match);
