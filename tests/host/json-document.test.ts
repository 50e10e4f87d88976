import fc from "fast-check";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { JsonDocument } from "../../workspace/files/json-document.js";

function edited(text, change) {
  const document = new JsonDocument(text);
  change(document);
  return document.text;
}

test.each([
  ["", '{\n  "plugins": ["x"]\n}\n'],
  ["// Nothing yet.", '// Nothing yet.\n{\n  "plugins": ["x"]\n}\n'],
  ['{ "plugins": ["x"] }', '{ "plugins": ["x"] }'],
  ["{}", '{\n  "plugins": ["x"]\n}'],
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
  expect(edited(before, (document) => document.add(["plugins"], "x"))).toBe(after);
});

test("new objects follow the indentation and the line ends, and a comment stays with its member", () => {
  const before = '{\r\n\t"linter": null,\r\n\t"root": true // Ours.\r\n}';
  const after = edited(before, (document) => {
    document.set(["linter", "enabled"], true);
    document.add(["overrides"], { includes: ["a", "b"] });
    document.rename(["root"], "top");
  });
  expect(after.split("\r\n")).toEqual([
    "{",
    '\t"linter": {',
    '\t\t"enabled": true',
    "\t},",
    '\t"top": true, // Ours.',
    '\t"overrides": [',
    "\t\t{",
    '\t\t\t"includes": ["a", "b"]',
    "\t\t}",
    "\t]",
    "}",
  ]);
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
    const after = edited(before, (document) => {
      document.add(["plugins"], "x");
      document.set(["$schema"], "s", { leads: true });
      document.set(["b", "c"], [{ d: 1 }]);
      document.set(["b", "e"], 2);
    });
    const old = read(before);
    expect(read(after)).toEqual({
      ...old,
      $schema: "s",
      b: { c: [{ d: 1 }], e: 2 },
      plugins: [...(old.plugins ?? []), "x"],
    });
    let matched = 0;
    for (const character of after) if (character === before[matched]) matched++;
    expect(matched).toBe(before.length);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
