// should not generate diagnostics
it("rounds half up", () => expect(round(2.5)).toBe(3));
it("rounds each", () => amounts.forEach((amount) => assert.strict.ok(round(amount))));
it("keeps the type", () => expectTypeOf(round(1)).toBeNumber());
test("settles", () => expect.poll(readBalance).toBe(0));
it("is checked elsewhere", checkRounding);
it.todo("rounds half to even");
test.skip(({ isMobile }) => isMobile, "needs a keyboard");
test.beforeEach(() => reset());
specify("is not one of the two names", () => round(2.5));
it.each(amounts)("comes from a table", (amount) => round(amount));
test.step("is a step", () => round(2.5));
test.describe("is a suite", () => {});
