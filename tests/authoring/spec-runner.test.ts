import { ruleTests } from "ecotone/testing";
import { describe, expect, test } from "vitest";
import { importTypeScript } from "../../workspace/plugins/load.js";
import { fixTo, pluginProject, problemsIn, SPECS, VALID, WITH_OPTIONS } from "./fixture.js";

describe("snapshots", () => {
  test("hold the input, the diagnostics, each fix and the converged text", async () => {
    const project = pluginProject({ members: fixTo("fresh") }, { "invalid.js": "old(old);\n" });
    expect(await problemsIn(project)).toBe("");
    expect(project.read(`${SPECS}/invalid.js.snap`)).toMatch(
      /# Input[\s\S]*old\(old\);[\s\S]*1:1 lint\/local\/noOld[\s\S]*\+ fresh\(old\);[\s\S]*\+ old\(fresh\);[\s\S]*# After all fixes\n\n```js\nfresh\(fresh\);/,
    );
  });

  test("a mismatch shows a diff and leaves .snap.new, until the spec matches again", async () => {
    const project = pluginProject();
    await problemsIn(project);
    const accepted = project.read(`${SPECS}/invalid.js.snap`);
    project.write({ [`${SPECS}/invalid.js`]: "old(1);\n" });
    expect(await problemsIn(project)).toMatch(/no longer matches[\s\S]*-old\(\);\s+\+old\(1\);/);
    expect(project.read(`${SPECS}/invalid.js.snap`)).toBe(accepted);
    expect(project.read(`${SPECS}/invalid.js.snap.new`)).toContain("old(1);");

    project.write({ [`${SPECS}/invalid.js`]: "old();\n" });
    expect(await problemsIn(project)).toBe("");
    expect(project.list()).not.toContain(`${SPECS}/invalid.js.snap.new`);
  });

  test("in CI nothing is written, and a missing snapshot fails", async () => {
    const project = pluginProject({}, { "invalid.js.snap": "outdated\n" });
    const before = project.contents();
    const problems = await problemsIn(project, { ci: true });
    expect(problems).toContain("/valid.js.snap: This snapshot is missing.");
    expect(problems).toContain("/invalid.js.snap: The snapshot no longer matches.");
    expect(project.contents()).toEqual(before);
  });

  test("an emptied snapshot is a mismatch, and one checked out with CRLF is not", async () => {
    const project = pluginProject();
    await problemsIn(project);
    const path = `${SPECS}/invalid.js.snap`;
    project.write({ [path]: project.read(path).replaceAll("\n", "\r\n") });
    expect(await problemsIn(project)).toBe("");
    project.write({ [path]: "" });
    expect(await problemsIn(project)).toContain("no longer matches");
  });

  test("none is written for a spec that fails", async () => {
    const project = pluginProject({}, { "valid.js": `${VALID}old();\n` });
    await problemsIn(project);
    expect(project.list()).not.toContain(`${SPECS}/valid.js.snap`);
  });
});

test.each([
  ["a finding in a valid file", { "valid.js": `${VALID}old();` }, "should not generate diagnostics."],
  ["a finding in a valid folder", { "valid/a.js": `${VALID}old();` }, "should not generate diagnostics."],
  ["a valid file without its comment", { "valid.js": "fresh();" }, "must open with a comment"],
  ["a comment below the code", { "valid.js": `fresh();\n${VALID}` }, "must open with a comment"],
  ["a silent invalid file", { "invalidToo.js": "fresh();" }, "the rule reported nothing"],
  ["a silent invalid folder", { "invalid/a.js": "fresh();" }, "This folder should generate diagnostics"],
  ["a broken promise", { "other.js": "// should generate diagnostics\nfresh();" }, "the rule reported nothing"],
  ["a name and a comment that disagree", { "invalid.js": `${VALID}old();` }, "says otherwise"],
  ["a silent snippet", { "invalid.jsonc": '["old()", "fresh()"]' }, "A snippet should generate"],
  ["a repeated snippet", { "invalid.jsonc": '["old()", "old()"]' }, "listed twice"],
  ["code that does not parse", { "invalid.js": "old(;" }, "does not parse"],
  ["another language", { "invalid.css": "a {}" }, "no code in the rule's language"],
  ["no specs", { "invalid.js": undefined, "valid.js": undefined }, "has no specs"],
  ["no finding at all", { "invalid.js": undefined }, "No spec makes the rule report"],
  ["options of the wrong type", { "options.json": '{ "options": { "word": 1 } }' }, "options are not valid"],
  ["options without their wrapper", { "options.json": '{ "word": "a" }' }, "put `word` inside"],
  ["options that are not JSON", { "options.json": "{" }, "is not valid JSON"],
  ["options for no input", { "invalidGone.options.json": "{}" }, "configures no spec"],
])("fails %s", async (_title, specs, message) => {
  expect(await problemsIn(pluginProject({ members: WITH_OPTIONS }, specs))).toContain(message);
});

test("fails a rule whose fix leaves a use without its declaration", async () => {
  const members = `${fixTo("fresh")} run: ({ node }) => node.name === "old" && node.parent.id === node`;
  const user = pluginProject({ members }, { "invalid.js": "let old; run(old);" });
  expect(await problemsIn(user)).toContain("A fix would have left `old` without its declaration.");
});

test.each([
  ["a fix that does not parse", fixTo("("), "A fix would have"],
  ["a fix that adds an early error", fixTo("/(/"), "A fix would have left code that does not load"],
  ["a fix that never ends", fixTo("(0, old)"), "do not converge"],
  ["a fixKind without an action", 'fixKind: "safe"', "but no `action`"],
  ["an action without a fixKind", `${fixTo("fresh")} fixKind: undefined`, "needs a `fixKind`"],
  ["an action that is never offered", 'fixKind: "safe", action() {}', "no spec gets a fix"],
  ["a changed node", 'run: ({ node }) => (node.seen = true) && node.name === "old"', "changed a `Identifier` node"],
  ["a changed list", 'run: ({ node, file }) => node.name === "old" && !!file.root.body.pop()', "changed `body`"],
  ["no why", 'diagnostic: ({ node }) => ({ at: node, message: "Old.", help: "Renew." })', "no `why`"],
  ["no remedy", 'diagnostic: ({ node }) => ({ at: node, message: "Old.", why: "Stale." })', "nor a `help`"],
  ["a default that its schema rejects", WITH_OPTIONS.replace('default: "old"', "default: 1"), "The default of `word`"],
  ["an option without a description", WITH_OPTIONS.replace("The word.", ""), "needs a `description`"],
  ["a throw", 'run() { throw new Error("boom"); }', "boom"],
])("fails a rule with %s", async (_title, members, message) => {
  expect(await problemsIn(pluginProject({ members }))).toContain(message);
});

test("a file's options win over its folder's, in the short form or as a configuration", async () => {
  const full = { linter: { rules: { local: { noOld: { level: "warn", options: { word: "own" } } } } } };
  const project = pluginProject(
    { members: WITH_OPTIONS },
    {
      "custom/options.json": '{ "options": { "word": "shared" } }',
      "custom/invalidShared.js": "shared();",
      "custom/valid.js": `${VALID}old(); own();`,
      "custom/invalidOwn.js": "own();",
      "custom/invalidOwn.options.json": JSON.stringify(full),
    },
  );
  expect(await problemsIn(project)).toBe("");
  expect(project.read(`${SPECS}/custom/invalidShared.js.snap`)).toMatch(/^# Options[\s\S]*"shared"/);
});

test("a lesser syntax error leaves the tree whole, and shows in the snapshot", async () => {
  const project = pluginProject({}, { "invalid.js": "old(); const a;" });
  expect(await problemsIn(project)).toBe("");
  expect(project.read(`${SPECS}/invalid.js.snap`)).toMatch(/noOld[\s\S]*invalid\.js:1:14 parse/);
});

test("each snippet is a script of its own", async () => {
  const project = pluginProject({}, { "invalid.jsonc": '["with (old) {}", "let a = old;", "let a = old + 1;"]' });
  expect(await problemsIn(project)).toBe("");
  expect(project.read(`${SPECS}/invalid.jsonc.snap`).match(/^# Input/gm)).toHaveLength(3);
});

test("a package.json beside the inputs counts, and the project's own does not", async () => {
  const members = `run: ({ node, readFile }) => node.name === "old" || !!readFile("package.json") || !!readFile("../../../../package.json")`;
  const project = pluginProject({ members }, { "app/package.json": "{}", "app/invalid.js": "fresh();" });
  expect(await problemsIn(project)).toBe("");
  expect(project.list()).not.toContain(`${SPECS}/app/package.json.snap`);
});

test("ruleTests gives a test runner one test for each rule", async () => {
  const project = pluginProject({}, { "invalid.js": "fresh();" });
  const { default: rule } = await importTypeScript(project.path("lint/rules/noOld.ts"));
  const tests = ruleTests({ name: "acme", rules: [rule] }, project.path("lint"));
  expect(tests.map(({ name }) => name)).toEqual(["acme/noOld"]);
  await expect(tests[0].run()).rejects.toThrow("the rule reported nothing");
});
