import { resolve } from "node:path";
import { expect, test } from "vitest";
import { FastPath } from "../../bridges/eslint/fast/fast-path.js";
import { requireInstalled } from "./project.js";

const SELECTORS = [
  ...["*", "Identifier", "Identifier:exit", "CallExpression > Identifier", "Literal, Identifier"],
  ...["[name=a]", "Identifier[name=/b|c/]", "CallExpression Identifier", "CallExpression > .callee", "Program > *"],
  ...[":function", ":function:exit", ":statement", ":not(Identifier, :expression)", ":matches([value], Identifier)"],
  ...["Identifier ~ Literal", "Identifier + *", ":nth-child(2)", "Literal:last-child", ":has(> Literal[value=1])"],
];
const CODE_PATHS = ["onCodePathStart", "onCodePathSegmentEnd", "onUnreachableCodePathSegmentStart"];
const TEXT = "function a(b) { return c(b, 1, () => [a, , 2]); b; } a.d(a);";

test.each([
  ["eslint", SELECTORS],
  ["eslint-9", SELECTORS],
  ["eslint", [...SELECTORS, ...CODE_PATHS]],
  ["eslint-9", [...SELECTORS, ...CODE_PATHS]],
])("the fast path calls listeners as %s does", async (name, keys) => {
  const calls = [];
  const ruleNamed = (rule) => ({
    create: () =>
      Object.fromEntries(keys.map((key) => [key, (...args) => calls.push(`${rule} ${key} ${args.at(-1).range}`)])),
  });
  const entries = [
    { plugins: { t: { rules: { a: ruleNamed("a"), b: ruleNamed("b") } } }, rules: { "t/b": 2, "t/a": 2 } },
  ];
  const eslint = requireInstalled(name);
  const [linter, path] = [new eslint.Linter(), resolve("a.js")];
  linter.verify(TEXT, entries, path);
  const expected = calls.splice(0);

  const config = await new eslint.ESLint({ overrideConfigFile: true, overrideConfig: entries }).calculateConfigForFile(
    path,
  );
  const esquery = requireInstalled(requireInstalled.resolve("esquery", { paths: [requireInstalled.resolve(name)] }));
  expect(FastPath.for(config, { eslint, esquery, linter, options: {} }).lint(path, TEXT)).toEqual([]);
  expect(calls).toEqual(expected);
  expect(calls.length).toBeGreaterThan(200);
});
