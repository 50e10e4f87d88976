// should not generate diagnostics
test.describe("a suite is not a test", declareTests);
test.skip(isMobile, "nor is a condition");
test.skip();
test.step("nor a step", signIn);
test.beforeEach(openPage);
