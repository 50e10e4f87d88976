import { ast, removeItem, valueAt } from "ecotone/json";
import { expect, test } from "vitest";
import { ruleOf } from "../analyzer/harness.js";
import { fixAs, lintAs, parseAs } from "./harness.js";

const LOOSE = "// a comment\n[1,]";

test.each([
  ["data.json", ["1:parse", "2:parse"]],
  ["turbo.json", ["2:parse"]],
  [".eslintrc.json", ["2:parse"]],
  ["data.jsonc", []],
  ["tsconfig.build.json", []],
  [".vscode/launch.json", []],
  ["team.code-workspace", []],
])("the name %s decides about comments and trailing commas", async (name, expected) => {
  expect(await lintAs(name, LOOSE)).toEqual(expected);
});

test("the parser options win over the name", async () => {
  expect(await lintAs("a.json", LOOSE, [], { json: { parser: { allowTrailingCommas: true } } })).toEqual(["1:parse"]);
  expect(await lintAs("a.jsonc", LOOSE, [], { json: { parser: { allowComments: false } } })).toEqual(["1:parse"]);
});

test.each(['{"a" 1}', "{'a': 1}", "[1 2]", "[01]", '"\\x"', "[NaN]", "{} {}", "[", "[,]"])(
  "`%s` is one error",
  async (text) => {
    expect(await lintAs("a.json", text)).toEqual(["1:parse"]);
  },
);

test("a path of keys leads to the value that `JSON.parse` would give", async () => {
  const [file] = await parseAs("a.json", '{ "a": { "b": 1, "\\u0062": 2 } }');
  expect(valueAt(file.root.value, "a", "b").value).toBe(2);
  expect(valueAt(file.root.value, "a", "b", "c")).toBeUndefined();
});

test.each([
  ["[0, 1]", "[1]"],
  ["[1, 0]", "[1]"],
  ["[0, 0, 1, 0, 0]", "[1]"],
  ["[\n  1,\n  0\n]", "[\n  1\n]"],
  ["[0 /* a, b */, 1]", "[/* a, b */ 1]"],
])("removes the zeros of %j", async (text, expected) => {
  const rule = ruleOf(
    "noZero",
    ast("Number"),
    ({ node }) => node.value === 0,
    ({ node }) => removeItem(node),
  );
  expect(await fixAs("a.jsonc", text, rule)).toBe(expected);
});
