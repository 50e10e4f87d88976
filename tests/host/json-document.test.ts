import fc from "fast-check";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { withItem, withString } from "../../workspace/files/json-document.js";

test.each([
  ["{}", '{"plugins": ["x"]}'],
  ["{\n}", '{\n  "plugins": ["x"]\n}'],
  ['{ "a": 1 }', '{ "a": 1, "plugins": ["x"] }'],
  ['{\n    "a": 1, // one\n}', '{\n    "a": 1, // one\n    "plugins": ["x"],\n}'],
  ['{ "plugins": ["a"] }', '{ "plugins": ["a", "x"] }'],
  ['{\n  "plugins": ["a"]\n}\n', '{\n  "plugins": ["a", "x"]\n}\n'],
  ['{\n  "plugins": []\n}\n', '{\n  "plugins": ["x"]\n}\n'],
  ['{ "a": 1 }\n', '{ "a": 1, "plugins": ["x"] }\n'],
  ['{ "plugins": null }', '{ "plugins": ["x"] }'],
  ['{ "plugins": [\n\t"a" // first\n] }', '{ "plugins": [\n\t"a", // first\n\t"x"\n] }'],
])("adds an item to %j", (before, after) => {
  expect(withItem(before, "plugins", "x")).toBe(after);
});

test("wherever comments and line breaks stand, additions only insert, and mean what they should", () => {
  const gap = fc.constantFrom("", " ", "\n  ", "\r\n", " // a, b\n", "/* ], } */", "/*\n*/");
  const tokens = fc.constantFrom(
    "{ }",
    '{ "a" : 1 }',
    '{ "a" : [ 1 ] , }',
    '{ "plugins" : [ ] }',
    '{ "plugins" : [ "p" , ] , "a" : 1 }',
    '{ "plugins" : [ { "path" : "p" } ] }',
  );
  const read = (text: string) => {
    const errors = [];
    const value = parse(text, errors, { allowTrailingComma: true });
    expect(errors).toEqual([]);
    return value;
  };
  const property = fc.property(tokens, fc.infiniteStream(gap), (shape, gaps) => {
    const before = shape.replaceAll(" ", () => gaps.next().value);
    const after = withString(withItem(before, "plugins", "x"), "$schema", "s");
    const old = read(before);
    expect(read(after)).toEqual({ ...old, $schema: "s", plugins: [...(old.plugins ?? []), "x"] });
    let matched = 0;
    for (const character of after) if (character === before[matched]) matched++;
    expect(matched).toBe(before.length);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
