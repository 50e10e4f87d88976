import { existsSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { configuration, eslintProject, withOwnRule } from "./project.js";

/** Leaves a file behind each time that it is loaded. */
const TELLS_OF_LOADING = 'import fs from "node:fs"; fs.writeFileSync("node_modules/loaded", "");';

function loads(project, expected) {
  rmSync(project.path("node_modules/loaded"), { force: true });
  expect(project.found()).toEqual(expected);
  return existsSync(project.path("node_modules/loaded"));
}

test("a second run does not load ESLint, until a file or the configuration changes", () => {
  const withRule = (id) => configuration(`{ files: ["*.js"], rules: { "${id}": 1 } }`, TELLS_OF_LOADING);
  const project = eslintProject({ "eslint.config.mjs": withRule("no-alert"), "a.js": "alert();", "notes.txt": "" });
  expect(loads(project, ["a.js:1:1 eslint/no-alert"])).toBe(true);
  project.write({ "notes.txt": "ESLint does not read this." });
  expect(loads(project, ["a.js:1:1 eslint/no-alert"])).toBe(false);
  project.write({ "a.js": "debugger;" });
  expect(loads(project, [])).toBe(true);
  project.write({ "eslint.config.mjs": withRule("no-debugger") });
  expect(loads(project, ["a.js:1:1 eslint/no-debugger"])).toBe(true);
});

test("results follow what a rule reads, and what it remembers of other files", () => {
  const rule = `(context) => ({ Literal(node) {
    if (seen.has(node.value) || node.value === fs.readFileSync("banned.txt", "utf8")) context.report({ node, message: "No." });
    seen.add(node.value);
  } })`;
  const project = eslintProject({
    "eslint.config.mjs": configuration(
      `{ files: ["*.js"], ...${withOwnRule(rule)} }`,
      `${TELLS_OF_LOADING} const seen = new Set();`,
    ),
    "banned.txt": "none",
    "a.js": "'one';",
    "b.js": "'two';",
  });
  expect([loads(project, []), loads(project, [])]).toEqual([true, false]);
  project.write({ "a.js": "'two';" });
  expect(project.found()).toEqual(["b.js:1:1 eslint/team/own"]);
  rmSync(project.path("a.js"));
  expect(project.found()).toEqual([]);
  project.write({ "banned.txt": "two" });
  expect(project.found()).toEqual(["b.js:1:1 eslint/team/own"]);
});
