import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { requireInstalled } from "./project.js";
import { treeComparer } from "./trees.js";

const SPECS = readdirSync("tests/specs", { recursive: true })
  .filter((name) => !name.includes("node_modules"))
  .sort();
const OPTIONS = {
  js: { parserOptions: { ecmaFeatures: { jsx: true } } },
  ts: {
    parser: requireInstalled("@typescript-eslint/parser"),
    parserOptions: { suppressDeprecatedPropertyWarnings: true },
  },
};

const AWKWARD = {
  js: `#!/usr/bin/env node\r
    const a = <p title="x &amp; y" x:y='/*'>// &nbsp;&#65;&bogus;\r\n{a.if}</p>; class B { static #let = \`a\r\n\${/[/]/yu}\`; }
    a?.b ? .5 : a.b >>>= 2n; /* last */`,
  ts: `let a: Map<1, Set<2>>= b >> (c) >= <p x:y>{this.d.e}</p>, f = g!; enum H { I } import.meta;
    declare function j(this: K, ...l: [m?: 1]): asserts this; type N = { -readonly [O in P]: import("q") };`,
};

function comparerFor(eslint, parser, extension) {
  const entries = [
    { files: [`**/*${extension}`], languageOptions: OPTIONS[parser], linterOptions: { noInlineConfig: true } },
  ];
  return treeComparer(requireInstalled(eslint), entries, resolve(`a${extension}`));
}

test.each([
  ["eslint", "js", ".jsx"],
  ["eslint-9", "js", ".js"],
  ["eslint", "ts", ".ts"],
  ["eslint-9", "ts", ".tsx"],
])("with %s, rules get the tree and the tokens of the %s parser for %s", async (eslint, parser, extension) => {
  const compare = await comparerFor(eslint, parser, extension);
  const names = SPECS.filter((name) => name.endsWith(extension) && !name.endsWith(".d.ts"));
  const sample = names.filter((_, index) => index % Math.ceil(names.length / 80) === 0);
  const results = sample.flatMap((name) => {
    const differences = compare(readFileSync(join("tests/specs", name), "utf8"));
    return differences ? [differences.map((each) => `${name} ${each}`)] : [];
  });
  expect(results.flat()).toEqual([]);
  expect(results.length).toBeGreaterThan(sample.length * 0.8);
  if (extension !== ".ts") expect(compare(AWKWARD[parser])).toEqual([]);
});

test.each(["let a; let a;", "@a class B {}", "let \\u0061;", "import a from 'a' assert { type: 'json' };", "// only"])(
  "the project's own parser judges `%s`",
  async (text) => {
    expect((await comparerFor("eslint", "js", ".js"))(text)).toBeUndefined();
  },
);
