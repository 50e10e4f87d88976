// should not generate diagnostics
it("rounds half up", checkRounding);
xit("overdraws", checkLimit);
pattern.test(input);
register(test);
const firstMatch = (test) => items.find((item) => test(item));
runners[test]("as a key", check);
test["skip"]("computed modifier", check);
const notCalled = test.skip;
