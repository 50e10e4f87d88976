import { spawn } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  BIN,
  ENVIRONMENT,
  fixTo,
  INSTALLED_PLUGIN,
  pluginProject,
  problemsIn,
  project,
  ruleSource,
  SPECS,
  WITH_OPTIONS,
} from "./fixture.js";

describe("try", () => {
  test("runs a built-in rule with no set-up, on a snippet, standard input or a file, and writes nothing", () => {
    const empty = project({ "a.ts": "let a: number;\ndebugger;\n" });
    expect(empty.run(["try", "noDebugger", "--code", "<b />; debugger"]).output).toContain("1 finding.");
    expect(empty.run(["try", "noDebugger"], { input: "let a = <T>b;" }).output).toBe("No findings.\n");
    expect(empty.run(["try", "suspicious/noDebugger", "a.ts"]).output).toContain("a.ts:2:1");
    expect(empty.read("a.ts")).toContain("debugger");
  });

  test("runs a project's rule with options, and shows the fixed text", () => {
    const { run } = pluginProject({ members: fixTo("fresh") + WITH_OPTIONS });
    const { status, output } = run(["try", "noOld", "--code", "mine(old)", "--options", '{ "word": "mine" }']);
    expect([status, output]).toEqual([0, expect.stringContaining("After all fixes:\n\nfresh(old)")]);
  });

  test("fails on a misspelt rule, and on code that does not parse", () => {
    const { run } = project();
    expect(run(["try", "noDebuger", "--code", "a"])).toEqual({
      status: 1,
      output: expect.stringMatching(/noDebugger/),
    });
    expect(run(["try", "noDebugger", "--code", "a("]).status).toBe(1);
  });
});

test("test and explain see a plugin that comes through extends", () => {
  const user = pluginProject();
  user.write({ "biome.json": '{ "extends": ["./shared.json"] }', "shared.json": '{ "plugins": ["./lint"] }' });
  expect(user.run(["explain", "noOld"]).output).toContain("lint/local/noOld");
  expect(user.run(["test"]).output).toContain("Tested 1 rule with 2 specs");
});

test("explain prints the page of a built-in rule, a project's own and an installed plugin's", () => {
  const user = pluginProject();
  user.write({
    "biome.json": '{ "plugins": ["./lint", "acme-rules"] }',
    ...INSTALLED_PLUGIN,
  });
  expect(user.run(["explain", "noDebugger"]).output).toMatch(/^# noDebugger[\s\S]*## Examples/);
  expect(user.run(["explain", "noOld"]).output).toMatch(/lint\/local\/noOld[\s\S]*This is old\./);
  expect(user.run(["explain", "lint/acme/noTheirs"]).output).toMatch(/Disallow old\.[\s\S]*This is old\./);
});

test("inspect file prints the tree with ranges, and the scopes on request", () => {
  const { run } = project({ "a.js": "let a = b;\na++;\n", "a.css": "a { top: 0 }" });
  const { output } = run(["inspect", "file", "a.js", "--scopes"]);
  expect(output).toContain('      init: Identifier 8..9 (1:9) name="b"');
  expect(output).toContain("  let a 4..5 (1:5)\n    read, write 11..12 (2:1)\nglobal b\n  read 8..9 (1:9)");
  expect(run(["inspect", "file", "a.css"]).output).toMatch(/Declaration 4\.\.10 \(1:5\) name="top"/);
  expect(run(["inspect", "file", "gone.js"])).toEqual({ status: 1, output: expect.stringContaining("gone.js") });
});

describe("snapshots", () => {
  const NAMES = ["A", "B", "C", "D"].map((letter) => `${SPECS}/invalid${letter}.js`);

  async function withPending() {
    const user = pluginProject();
    for (const code of ["old(1);\n", "old(2);\n"]) {
      user.write(Object.fromEntries(NAMES.map((name) => [name, code])));
      await problemsIn(user);
    }
    const stateOf = (name: string) => {
      if (user.list().includes(`${name}.snap.new`)) return "pending";
      return user.read(`${name}.snap`).includes("old(2)") ? "new" : "old";
    };
    return { ...user, states: () => NAMES.map(stateOf) };
  }

  test.each([
    ["review", "arsq", ["new", "old", "pending", "pending"]],
    ["review", "xsa", ["pending", "new", "pending", "pending"]],
    ["accept", "", ["new", "new", "new", "new"]],
    ["reject", "", ["old", "old", "old", "old"]],
  ])("%s with the keys %j", async (action, input, states) => {
    const user = await withPending();
    expect(user.run(["snapshots", action], { input }).status).toBe(0);
    expect(user.states()).toEqual(states);
  });

  test("prune removes only those whose input is gone", async () => {
    const user = await withPending();
    user.write({ [NAMES[0]]: undefined });
    const kept = user.list().filter((name) => !name.startsWith(NAMES[0]));
    expect(user.run(["snapshots", "prune"]).output).toContain("Removed 2 snapshots.");
    expect(user.list()).toEqual(kept);
  });
});

test("test goes on past a rule that does not load, and can select one", () => {
  const user = pluginProject();
  user.write({ "lint/rules/noBroken.ts": "const = ;" });
  expect(user.run(["test"])).toEqual({
    status: 1,
    output: expect.stringMatching(/FAIL local\/noBroken[\s\S]*1 rule failed/),
  });
  expect(user.run(["test", "noOld"]).status).toBe(0);
});

test("test --watch runs again after a rule changes", async () => {
  const user = pluginProject();
  const child = spawn(process.execPath, [BIN, "test", "--watch"], { cwd: user.root, env: ENVIRONMENT });
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  await expect.poll(() => output, { timeout: 30_000 }).toMatch(/all passed[\s\S]*Waiting/);
  user.write({ "lint/rules/noOld.ts": ruleSource().replace("This is old.", "This is ancient.") });
  await expect.poll(() => output, { timeout: 30_000 }).toMatch(/\+.*This is ancient\./);
});
