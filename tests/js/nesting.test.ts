import { expect, test } from "vitest";
import { estimateNesting } from "../../languages/js/parser/nesting-estimate.js";

const levelsOf = (piece) => estimateNesting(piece.repeat(3000), false).levels;

test("statements without semicolons do not add up, even with comments between them", () => {
  expect(levelsOf("enum A { B }\n\n// next\n")).toBeLessThan(300);
  expect(levelsOf("const a = b\n")).toBeLessThan(300);
});

test.each(["if (a)\n", "if (a) {}\nelse ", "!\n", "{}\nas "])("a chain of %j does", (piece) => {
  expect(levelsOf(piece)).toBeGreaterThanOrEqual(3000);
});
