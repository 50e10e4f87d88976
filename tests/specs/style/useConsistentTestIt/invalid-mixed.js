import { describe, it } from "node:test";
it("loads", checkImports);
describe.each(currencies)("rounding in %s", () => {
  it("goes up at half", checkRounding);
});
