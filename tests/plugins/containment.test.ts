import { describe, expect, test } from "vitest";
import { openProject } from "../../api/index.js";
import { project as authoring, ruleSource } from "../authoring/fixture.js";
import { only, pluginThatRuns, sandbox } from "../host/sandbox.js";

function projectWith(plugin, { ruleTimeout, ...files } = {}) {
  const { linter } = only({ suspicious: { noDebugger: "warn" } });
  return sandbox({
    "biome.json": { plugins: ["./acme.ts"], linter: { ...linter, ruleTimeout } },
    "acme.ts": plugin,
    "node_modules/.keep": "",
    "src/a.js": "bad;\ndebugger;",
    "src/b.js": "marker;",
    ...files,
  });
}

const misbehaving = (code, above) =>
  pluginThatRuns(`({ node, get }) => { if (node.name !== "bad") return true; ${code} }`, above);

function lint(project, flags = "") {
  const { status, stdout, stderr } = project.run(`lint src --reporter=json ${flags}`.trim());
  const { diagnostics } = JSON.parse(stdout);
  const found = diagnostics.map(({ location, category }) => `${location.path} ${category.split("/").at(-1)}`);
  const failures = diagnostics
    .filter(({ category }) => category === "internalError/rule")
    .map(({ message }) => message);
  return { status, found, failures, stderr };
}

const CONTAINED = ["src/a.js rule", "src/a.js noDebugger", "src/b.js noMarker"];

describe("a rule fails alone, in each run,", () => {
  test.each([
    ["when it exits", "process.exit(0);", "", /noMarker threw .*`process.exit\(0\)` was called.*\n.*acme.ts:\d+/],
    ["when it exits through an import", "exit();", 'import { exit } from "node:process";', /process.exit\(\)/],
    ["when it catches its own exit", "try { process.exit(0); } catch {}", "", /noMarker.*process.exit/],
    ["when it aborts", "process.abort();", "", /process.abort/],
    ["when it leaves a rejection", 'Promise.reject(new Error("late"));', "", /noMarker threw Error: late\n.*acme.ts/],
    ["when it rejects with no error", "Promise.reject(7);", "", /noMarker threw 7/],
    ["when it throws in a callback", 'process.nextTick(() => { throw new Error("late"); });', "", /Error: late/],
    ["when it throws in a microtask", 'queueMicrotask(() => { throw new Error("late"); });', "", /Error: late/],
    ["when it exits in a promise", "Promise.resolve().then(() => process.exit(0));", "", /process.exit/],
  ])("%s", (_, code, above, message) => {
    const project = projectWith(misbehaving(code, above));
    const expected = { status: 1, found: CONTAINED, failures: [expect.stringMatching(message)], stderr: "" };
    expect([lint(project), lint(project)]).toEqual([expected, expected]);
  });
});

test("each rejection is reported in the file that caused it", () => {
  const files = { "src/0.js": "marker;", "src/c.js": "bad; bad;" };
  const { found } = lint(projectWith(misbehaving('Promise.reject(new Error("late"));'), files));
  expect(found).toEqual(["src/0.js noMarker", ...CONTAINED, "src/c.js rule"]);
});

test("a plugin that exits while it loads is an error", () => {
  const { status, stderr } = projectWith(misbehaving("", "process.exit(0);")).run("lint");
  expect({ status, count: stderr.split("process.exit(0)").length - 1 }).toEqual({ status: 1, count: 1 });
});

test("a timer that fails after the report fails the run, and the next one too", () => {
  const project = projectWith(misbehaving("setTimeout(() => process.exit(0), 700);"));
  const expected = { status: 1, stderr: expect.stringMatching(/internalError\/rule.*noMarker.*process.exit/) };
  expect([lint(project), lint(project)]).toMatchObject([expected, expected]);
});

test("a timer can neither hold the process nor clear its exit code", () => {
  const project = projectWith(misbehaving("setInterval(() => { process.exitCode = 0; }, 50);"));
  expect(lint(project, "--error-on-warnings").status).toBe(1);
});

describe("a rule that does not return", () => {
  test("is stopped and named with its file, and the other fixes are made", () => {
    const project = projectWith(misbehaving("for (;;) try { while (true); } catch {}"), { ruleTimeout: 0.3 });
    const failures = ["`lint/acme/noMarker` was stopped after 0.3 seconds in src/a.js."];
    expect(lint(project)).toMatchObject({ status: 1, found: CONTAINED, failures });
    expect(lint(project, "--write --unsafe")).toMatchObject({ status: 1, failures });
    expect(project.read("src/a.js")).toBe("bad;\n");
  });

  test("is stopped after ten seconds by default, and the files around it lose nothing", () => {
    const project = projectWith(misbehaving("for (;;);"), { "src/0.js": "marker;" });
    expect(lint(project)).toMatchObject({
      found: ["src/0.js noMarker", ...CONTAINED],
      failures: ["`lint/acme/noMarker` was stopped after 10 seconds in src/a.js."],
    });
  });

  test("is given up after three files, and each later file says so", () => {
    const files = Object.fromEntries([..."bcde"].map((name) => [`src/${name}.js`, "bad;"]));
    const { failures } = lint(projectWith(misbehaving("for (;;);"), { ruleTimeout: 0.2, ...files }));
    expect(failures.map((message) => message.replace(/.* in /, ""))).toEqual([
      "src/a.js.",
      "src/b.js.",
      "src/c.js.",
      "src/a.js, src/b.js, src/c.js.",
      "src/a.js, src/b.js, src/c.js.",
    ]);
  });

  test("leaves the type checker fit for the next file", () => {
    const run =
      '({ node, types }) => { do types.checker.getAnyType(); while (node.name === "bad"); return Boolean(types.typeOf(node)); }';
    const plugin = pluginThatRuns(run).replace("{ ast }", "{ typed as ast }");
    expect(lint(projectWith(plugin, { ruleTimeout: 0.5 }))).toMatchObject({
      found: CONTAINED,
      failures: [expect.stringContaining("after 3 seconds")],
    });
  });

  test("runs again in the API's next call", async () => {
    const { root } = projectWith(misbehaving("for (;;);"), { ruleTimeout: 0.2 });
    const project = await openProject({ cwd: root });
    const categoriesOf = async (text) =>
      (await project.lintContent(text, { filePath: "a.js" })).diagnostics.map(({ category }) => category);
    expect(await categoriesOf("bad;")).toEqual(["internalError/rule"]);
    expect(await categoriesOf("fine;")).toEqual(["lint/acme/noMarker"]);
    await project.close();
  });
});

test.each([
  ["exits", "process.exit(0);", "process.exit(0)"],
  ["leaves a rejection", 'Promise.reject(new Error("late"));', "Error: late"],
])("the specs of a rule that %s fail", (_, code, message) => {
  const user = authoring();
  user.run(["new", "noOld"]);
  user.write({ "lint/rules/noOld.ts": ruleSource({ members: `run() { ${code} },` }) });
  expect(user.run(["test"])).toEqual({ status: 1, output: expect.stringContaining(message) });
});

test("the program that uses the API keeps its own exit and its own rejections", () => {
  const user = projectWith(misbehaving("process.exit(0);"));
  const api = new URL("../../dist/api.js", import.meta.url);
  const after = (code) => {
    const program = `import { openProject } from "${api}";
      const { diagnostics } = await (await openProject()).lintContent("bad;", { filePath: "a.js" });
      console.log(diagnostics[0].category); ${code}`;
    const host = authoring({ "host.mjs": `process.chdir(${JSON.stringify(user.root)}); ${program}` });
    return host.node(host.path("host.mjs"), []);
  };
  expect(after("process.exit(4);")).toEqual({ status: 4, output: "internalError/rule\n" });
  expect(after('Promise.reject(new Error("own"));')).toEqual({
    status: 1,
    output: expect.stringContaining("Error: own"),
  });
});
