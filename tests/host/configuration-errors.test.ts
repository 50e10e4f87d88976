import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

const rules = (text: string) => `{"linter":{"rules":{${text}}}}`;

test.each([
  ['{\n  "lintter": {}\n}', /^biome.json:2:3 .*no key `lintter`.* Did you mean `linter`\?$/],
  ['{"formatter":{"lineWidth":"80"}}', /^biome.json:1:27 `formatter.lineWidth` must be an integer, not `"80"`/],
  ['{"formatter":{"indentStyle":"spaces"}}', /Did you mean `space`\?/],
  [rules('"suspicous":{}'), /^biome.json:1:21 There is no group `suspicous`. Did you mean `suspicious`\?/],
  [rules('"suspicious":{"noDebuger":"off"}'), /^biome.json:1:35 .* Did you mean `noDebugger`\?/],
  [rules('"style":{"noDebugger":"off"}'), /It belongs in `linter.rules.suspicious`/],
  [rules('"suspicious":{"noDebugger":"warning"}'), /must be one of .*not `"warning"`/],
  [rules('"suspicious":{"noDoubleEquals":{"options":{}}}'), /needs the key `level`/],
  [rules('"suspicious":{"noDoubleEquals":{"level":"on","options":{"ignoreNul":true}}}'), /:1:77 .*`ignoreNull`\?/],
  [
    rules('"style":{"useNamingConvention":{"level":"on","options":{"conventions":[{"match":"(a"}]}}}'),
    /:1:101 `\(a` is not a valid regular expression. Unterminated group/,
  ],
  [
    rules('"style":{"noRestrictedImports":{"level":"on","options":{"patterns":[{"group":["a","b**"]}]}}}'),
    /:1:103 `b\*\*` is not a valid glob/,
  ],
  ['{"linter":{"domains":{"raect":"all"}}}', /Did you mean `react`\?/],
  ['{"files":{"includes":["src/**.js"]}}', /^biome.json:1:23 `src\/\*\*.js` is not a valid glob/],
  ['{"extends":["./missing.json"]}', /^biome.json:1:13 `.\/missing.json` cannot be found/],
  ['{"extends":["./biome.json"]}', /extend each other: biome.json → biome.json/],
  ["{\n  // why\n}", /^biome.json:2:3 .*cannot hold comments.*`.jsonc`/],
  ['{"root": true', /^biome.json:1:14 A `}` is missing/],
  ["[]", /must be an object, not an array/],
  ['{"files":{"ignore":["dist"]}}', /^biome.json:1:11 This is a Biome 1.x configuration.*`files.includes`/],
  ['{"organizeImports":{"enabled":true}}', /Biome 1.x.*`assist.actions.source.organizeImports`/],
  [rules('"suspicious":{"noConsoleLog":"warn"}'), /a rule of Biome 1.x. Use `noConsole`/],
])("%s", async (text, expected) => {
  expect(await sandbox({ "biome.json": text }).mistakes()).toEqual([expect.stringMatching(expected)]);
});

test("a mistake is placed in the file that holds it", async () => {
  const project = sandbox({ "biome.json": { extends: ["./base.json"] }, "base.json": '{"vcs":{"enable":true}}' });
  expect(await project.mistakes()).toEqual([expect.stringMatching(/^base.json:1:9 /)]);
});

test("a root inside a project is an error", async () => {
  const project = sandbox({ "biome.json": {}, "pkg/biome.json": {} });
  expect(await project.mistakes()).toEqual([expect.stringMatching(/^pkg\/biome.json This is a root configuration/)]);
});

test("a misspelled selector gets the nearest name", async () => {
  expect(await sandbox().mistakes({ only: ["noDebuger"] })).toEqual([
    expect.stringContaining("`suspicious/noDebugger`?"),
  ]);
});

test("the command line shows the mistake in a code frame, and exits with 1", () => {
  const { status, stderr } = sandbox({ "biome.json": '{\n  "lintter": {}\n}' }).run("lint");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^biome.json:2:3 .*> 2 │ {3}"lintter": \{\}\n +│ {3}\^{9}\n/s);
});

const biomeSchema = JSON.parse(
  readFileSync(createRequire(import.meta.url).resolve("@biomejs/biome/configuration_schema.json"), "utf8"),
);

/** A value with every key that `schema` allows. `turn` picks among alternatives. */
function fullest(schema, turn: number, depth = 0): unknown {
  const pick = (choices) => choices[turn % choices.length];
  if (schema.$ref) return fullest(biomeSchema.$defs[schema.$ref.split("/").at(-1)], turn, depth);
  const alternatives = (schema.anyOf ?? schema.oneOf)?.filter(({ type }) => type !== "null");
  if (alternatives)
    return fullest(
      alternatives.find(({ $ref }) => /With\w*Options$|^#\/\$defs\/[A-Z][a-z1]+$/.test($ref)) ?? pick(alternatives),
      turn,
      depth,
    );
  if (schema.enum) return pick(schema.enum);
  if ("const" in schema) return schema.const;
  const type = [schema.type].flat()[0];
  if (type === "array") return depth > 12 || !schema.items ? [] : [fullest(schema.items, turn, depth + 1)];
  if (type !== "object")
    return { string: "a", boolean: turn % 2 === 0, integer: Math.max(schema.minimum ?? 0, 2), number: 2 }[type];
  return Object.fromEntries(
    Object.entries(schema.properties ?? {}).map(([key, each]) => [key, fullest(each, turn, depth + 1)]),
  );
}

test.each([0, 1, 2, 3])("a configuration with every key of Biome's schema loads (variant %i)", async (turn) => {
  const { extends: _extends, plugins: _plugins, root: _root, overrides, ...rest } = fullest(biomeSchema, turn);
  const project = sandbox({
    "biome.json": { ...rest, overrides: overrides.map((each) => ({ ...each, plugins: [] })) },
  });
  const { configuration } = (await project.open()).project;
  expect(Object.keys(configuration.linter.rules.suspicious)).toContain("noDebugger");
});
