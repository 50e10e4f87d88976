import { replace } from "ecotone";
import { addImport, ast, globalUse, removeImportSpecifiers } from "ecotone/js";
import { expect, test } from "vitest";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import { parseJs } from "../../languages/js/parse.js";
import { fix, ruleOf, ruleSet, sourceOf } from "../analyzer/harness.js";

const onOld = (edits) =>
  ruleOf(
    "noOld",
    ast("Identifier"),
    ({ node }) => node.name === "old",
    ({ node, file }) => [replace(node, "load"), edits(file)],
  );
const importing = (name) => onOld((file) => addImport(file, name, "m"));

test.each([
  ['import { a } from "m";\nold;', "load", 'import { a, load } from "m";\nload;'],
  ['"use client";\nold;', "load", '"use client";\nimport { load } from "m";\nload;'],
  ["old(1);\nold(2);\nold(3);", "load", 'import { load } from "m";\nload(1);\nload(2);\nload(3);'],
  ["old; old;", "get as load", 'import { get as load } from "m";\nload; load;'],
  ["let a: old, b: old;", "type load", 'import { type load } from "m";\nlet a: load, b: load;'],
  ['import { load as l } from "m";\nold;', "load", 'import { load as l, load } from "m";\nload;'],
  ["(load) => 1;\nold;", "load", 'import { load } from "m";\n(load) => 1;\nload;'],
  ["// top\n// @ts-ignore\nf();\nold;", "load", '// top\nimport { load } from "m";\n// @ts-ignore\nf();\nload;'],
])("adds the import once to %j", (text, name, expected) => {
  expect(fix(text, importing(name))).toMatchObject({ text: expected, findings: [] });
});

test.each([
  ['import { load } from "m"; old;', "load"],
  ['import { a } from "m"; import { load } from "m"; old;', "load"],
  ['import load from "m"; old;', "default as load"],
  ['import { load } from "m"; let a: old;', "type load"],
  ['import type { load } from "m"; let a: old;', "type load"],
])("adds nothing to %j", (text, name) => {
  expect(fix(text, importing(name)).text).toBe(text.replace("old", "load"));
});

test.each([
  ["declared", "const load = 1; old;"],
  ["imported from elsewhere", 'import { load } from "n"; old;'],
  ["another export's alias", 'import { get as load } from "m"; old;'],
  ["imported as a type only", 'import type { load } from "m"; old;'],
  ["used as a global", "load(); old;"],
  ["hidden by a parameter", "(load) => old;"],
  ["hidden by a later variable", "{ old; let load; }"],
  ["imported, but hidden", 'import { load } from "m"; (load) => old;'],
])("withholds the fix, and keeps the finding, when the name is %s", (_, text) => {
  const result = fix(text, importing("load"));
  expect(result.text).toBe(text);
  expect(result.findings.map(({ category, fix }) => [category, fix])).toEqual([["lint/test/noOld", undefined]]);
});

test("withholds only the fix whose use is hidden", () => {
  expect(fix("(load) => old;\nold;", importing("load")).text).toBe('import { load } from "m";\n(load) => old;\nload;');
});

test("withholds the fix in a CommonJS file", () => {
  const result = fixSource(sourceOf("old;", { name: "a.cjs" }), parseJs, ruleSet(importing("load")), { upTo: "safe" });
  expect(result).toMatchObject({ text: "old;", findings: [{ category: "lint/test/noOld" }] });
});

test("one action may ask twice", () => {
  const twice = onOld((file) => [addImport(file, "load", "m"), addImport(file, "load", "m")]);
  expect(fix("old;", twice).text).toBe('import { load } from "m";\nload;');
});

test("imports a global that the rule reports", () => {
  const rule = ruleOf(
    "noGlobal",
    globalUse("Buffer"),
    () => true,
    ({ file }) => addImport(file, "Buffer", "node:buffer"),
  );
  expect(fix("Buffer.a;\nBuffer.b;", rule).text).toBe('import { Buffer } from "node:buffer";\nBuffer.a;\nBuffer.b;');
});

test("moves a name from one module to another", () => {
  const rule = ruleOf(
    "noLegacy",
    ast("ImportSpecifier"),
    ({ node }) => node.local.name === "load" && node.parent.source.value === "legacy",
    ({ node, file }) => [removeImportSpecifiers([node]), addImport(file, "load", "m")],
  );
  const { text } = fix('import { a, load } from "legacy";\nload(a);', rule);
  expect(text).toBe('import { a } from "legacy";\nimport { load } from "m";\nload(a);');
});
