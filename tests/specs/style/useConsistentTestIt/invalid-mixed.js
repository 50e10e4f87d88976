import { describe, it } from "node:test";
it("loads", checkImports);
describe("rounding", () => {
  it("goes up at half", checkRounding);
});
