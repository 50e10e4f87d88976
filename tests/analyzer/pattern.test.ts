import { expect, test } from "vitest";
import { anchoredPattern } from "../../analyzer/pattern.js";

test.each([
  ["get|set", ["get", "set"], ["getter", "reset"]],
  ["(?i:id)_x", ["ID_x", "iD_x"], ["id_X"]],
  ["(?i:[a-c](?-i:d)e)", ["BdE"], ["BDE", "Dde"]],
  ["(?i:\\d\\p{Lu})", ["1A"], ["1a", "DA"]],
  ["a\\-[\\_$]", ["a-_", "a-$"], ["a-\\"]],
])("the pattern %s matches whole names", (source, matching, others) => {
  const pattern = anchoredPattern(source);
  expect([...matching, ...others].filter((name) => pattern.test(name))).toEqual(matching);
});

test("a pattern cannot escape its anchors", () => {
  expect(() => anchoredPattern("a)|(b")).toThrow(SyntaxError);
});
