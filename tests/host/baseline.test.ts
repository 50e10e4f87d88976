import { readdirSync, renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { only, sandbox } from "./sandbox.js";

const FILE = "ecotone-baseline.jsonl";
const HEADER = '{"format":"ecotone-baseline","version":1}';

function recorded(files: object) {
  const project = sandbox({ "biome.json": only({ suspicious: { noDebugger: "error", noVar: "error" } }), ...files });
  expect(project.run("baseline").status).toBe(0);
  const entries = () =>
    project
      .read(FILE)
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => JSON.parse(line).slice(0, 2).join(" ").replace("lint/suspicious/", ""));
  return { ...project, entries };
}

test("the file is versioned and sorted, with a line for each finding", () => {
  const project = recorded({ "z.js": "debugger;", "src/a.js": "var a;\n  debugger ;" });
  expect(project.entries()).toEqual(["src/a.js noDebugger", "src/a.js noVar", "z.js noDebugger"]);
  // The start of the SHA-256 of `debugger;`.
  expect(project.read(FILE)).toMatch(
    new RegExp(`^${HEADER}\n\\["src/a.js","lint/suspicious/noDebugger","9312a1ad"\\]\n`),
  );
  expect(project.run("lint")).toMatchObject({ status: 0, stdout: expect.stringContaining("hides 3 known findings") });
  expect(project.run("lint --no-baseline").status).toBe(1);
});

test("moving or editing code revives nothing, and only the new finding is reported", async () => {
  const project = recorded({ "a.js": "var a;\nvar b;\n" });
  project.write({ "a.js": "// moved\n{\n  var b;\n}\nvar renamed;\n" });
  expect(await project.lint()).toEqual([]);
  project.write({ "a.js": "var fresh;\nvar b;\nvar a;\ndebugger;", "b.js": "var a;" });
  expect(await project.lint()).toEqual(["a.js:1 noVar error", "a.js:4 noDebugger error", "b.js:1 noVar error"]);
});

test("--prune drops what is gone and records nothing new", () => {
  const project = recorded({ "a.js": "var a;\ndebugger;", "b.js": "var b;", "c.js": "var c;" });
  rmSync(project.path("b.js"));
  project.write({ "a.js": "var a;\nvar fresh;", "c.js": "var c = ;" });
  expect(project.run("baseline --prune").stdout).toContain("Dropped 2 fixed findings.");
  // A file that does not parse says nothing about its findings.
  expect(project.entries()).toEqual(["a.js noVar", "c.js noVar"]);
});

test("recording some paths or rules keeps the other entries", () => {
  const project = recorded({ "a.js": "var a;", "b.js": "var b;" });
  project.write({ "a.js": "debugger;", "b.js": "debugger;" });
  project.run("baseline a.js --only=noDebugger");
  expect(project.entries()).toEqual(["a.js noDebugger", "a.js noVar", "b.js noVar"]);
});

test("naming both paths of a renamed file moves its entries", () => {
  const project = recorded({ "a.js": "var a;" });
  renameSync(project.path("a.js"), project.path("b.js"));
  expect(project.run("baseline a.js b.js").status).toBe(0);
  expect(project.entries()).toEqual(["b.js noVar"]);
});

test.each([
  [`${HEADER}\n<<<<<<< HEAD\n`, /:2:1 .*merge conflict/],
  [HEADER.replace("1", "2"), /has version 2/],
  [`${HEADER}\n["a.js"]`, /:2:1 This is not a baseline entry/],
])("a damaged file is an error: %s", async (text, expected) => {
  expect(await sandbox({ [FILE]: text }).mistakes()).toEqual([expect.stringMatching(expected)]);
});

test("recording uses the cache, and threads do not change what is recorded", () => {
  const files = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`src/${index}.js`, "debugger;"]));
  const project = recorded(files);
  const alone = project.read(FILE);
  expect(project.run("baseline --threads=2 --cache-location=kept").status).toBe(0);
  expect(project.read(FILE)).toBe(alone);
  expect(readdirSync(project.path("kept"))).toHaveLength(1);
});
