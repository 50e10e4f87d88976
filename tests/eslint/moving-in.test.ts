import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { withEcotoneForEslint } from "../../migration/adopt/eslint-commands.js";
import { at, editor } from "../servers/editor.js";
import { configuration, ENABLED, eslintProject, install } from "./project.js";

const RULES =
  '{ rules: { "no-debugger": 2, "no-plusplus": [2, { allowForLoopAfterthoughts: true }], "no-caller": 1 } }';

test("`adopt` enables ESLint alone, and `migrate eslint` moves the rules that it can, each reported once", () => {
  const project = eslintProject({
    "package.json": { scripts: { lint: "eslint . --max-warnings 0", odd: "eslint --rulesdir x" } },
    "eslint.config.mjs": configuration(RULES),
    "a.js": "debugger;\ndebugger; // eslint-disable-line no-debugger\narguments.callee; var   unused",
  });
  rmSync(project.path("ecotone.json"));
  const { output } = project.run("adopt --write");
  expect(output).toContain("no-debugger: suspicious/noDebugger");
  expect(output).toMatch(/These call ESLint itself.*\n.*package\.json: odd/);
  expect(JSON.parse(project.read("package.json")).scripts.lint).toBe("ecotone lint . --error-on-warnings");
  expect(project.found()).toEqual(["a.js:1:1 eslint/no-debugger", "a.js:3:1 eslint/no-caller"]);
  expect(project.run("ci").output).toContain("Found 1 error.");
  expect(project.run("adopt").output).toContain("There is nothing to change.");

  project.run("migrate eslint --write");
  expect(JSON.parse(project.read("ecotone.json")).eslint.skip).toContain("no-debugger");
  expect(project.found()).toEqual(["a.js:1:1 lint/suspicious/noDebugger", "a.js:3:1 eslint/no-caller"]);
});

test("a rule that moves runs even where Biome's linter is off, and one that another configuration has stays", () => {
  const project = eslintProject({
    "biome.json": { linter: { enabled: false } },
    "ecotone.json": { eslint: { enabled: true }, biome: { enabled: false } },
    "eslint.config.mjs": configuration('{ rules: { "no-debugger": 2, "no-eval": 2 } }'),
    "inner/eslint.config.mjs": configuration('{ rules: { "no-eval": 1 } }'),
    "a.js": "debugger; eval(a == 1);",
  });
  project.run("migrate eslint --write");
  expect(project.found()).toEqual(["a.js:1:1 lint/suspicious/noDebugger", "a.js:1:11 eslint/no-eval"]);
});

test("`adopt` says how to convert a configuration in the former format", () => {
  const project = eslintProject({ "ecotone.json": {}, ".eslintrc.yml": "root: true" });
  expect(project.run("adopt").output).toContain("npx @eslint/migrate-config .eslintrc.yml");
});

test.each([
  ["eslint", "ecotone lint --only=eslint"],
  [
    "tsc && npx eslint src --cache --fix && echo eslint",
    "tsc && ecotone lint --only=eslint src --write && echo eslint",
  ],
  ["eslint 'src/**/*.ts'", "eslint 'src/**/*.ts'"],
  ["eslint . --max-warnings 5", "eslint . --max-warnings 5"],
  ["eslint-config-inspector", "eslint-config-inspector"],
])("the script `%s` becomes `%s`", (before, after) => {
  expect(withEcotoneForEslint(before, false)).toBe(after);
});

test("an editor gets findings, fixes and suggestions", async () => {
  const client = await editor({
    "ecotone.json": ENABLED,
    "eslint.config.mjs": configuration('{ rules: { "no-useless-escape": 2, "no-extra-semi": 2 } }'),
  });
  install(client.root);
  await client.open("a.js", "f('\\d');;");
  await client.shows("a.js", ["0 no-useless-escape", "0 no-extra-semi"]);
  const actions = Object.values(await client.actions("a.js", at(0, 0, 9), ["quickfix.ecotone"]));
  expect(actions).toEqual(["f('\\d');", "f('d');;", "f('\\\\d');;"]);
  expect(Object.values(await client.actions("a.js", at(0, 0), ["source.fixAll"]))).toEqual(["f('\\d');"]);
});
