import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { applyEdits } from "../../analyzer/edits/edit.js";
import { EcotoneError, openProject, renderDiagnostics } from "../../api/index.js";
import { DEBUGGER_ONLY, markerPlugin, only, sandbox } from "../host/sandbox.js";
import { FIXING_PLUGIN, PLUGIN_PROJECT, TYPED_PROJECT } from "./fixtures.js";

async function open(files = {}, options = {}) {
  const box = sandbox(files);
  const project = await openProject({ cwd: box.root, ...options });
  onTestFinished(() => project.close());
  const messages = async (path) =>
    (await project.lintFiles([path])).files.flatMap((file) => file.diagnostics.map(({ message }) => message));
  return { ...box, project, messages };
}

test("lints and fixes a text, and returns plain data", async () => {
  const { project } = await open(PLUGIN_PROJECT);
  const text = "\ufeffmarker();\ndebugger;\n";
  const result = await project.lintContent(text, { filePath: "a.js" });
  expect(result).toStrictEqual(JSON.parse(JSON.stringify(result)));
  expect(result.diagnostics.map((each) => text.slice(each.start, each.end))).toEqual(["marker", "debugger;"]);
  expect(applyEdits(text, result.diagnostics[0].fix.edits)).toBe("\ufeffplain();\ndebugger;\n");
  expect(renderDiagnostics(result.diagnostics, { filePath: "a.js", content: text })).toContain(
    "a.js:2:1 lint/suspicious/noDebugger FIXABLE",
  );
  const fixed = await project.lintContent(text, { filePath: "a.js", fix: "unsafe" });
  expect(fixed).toMatchObject({ content: "\ufeffplain();\n", isChanged: true, diagnostics: [] });
});

test("lints files, writes only when asked, and names a missing path", async () => {
  const { project, read, path } = await open({ ...PLUGIN_PROJECT, "src/a.js": "marker();\n" });
  const { files, problems } = await project.lintFiles(["src", "gone.js"]);
  expect(files).toMatchObject([{ path: path("src/a.js"), isChanged: false, diagnostics: [{ message: "A marker." }] }]);
  expect(problems).toMatchObject([{ path: path("gone.js"), severity: "error" }]);
  await project.lintFiles(["src"], { fix: "safe" });
  expect(read("src/a.js")).toBe("plain();\n");
});

test("a second call analyzes only the files that have changed", async () => {
  const plugin = markerPlugin("run({ file }) { globalThis.analyzed.add(file.path); },").replace(/ {2}run: .*\n/, "");
  const files = { ...PLUGIN_PROJECT, "lint/index.ts": plugin, "src/a.js": "a;", "src/b.js": "b;" };
  const { project, write, path } = await open(files);
  const analyzed = new Set();
  vi.stubGlobal("analyzed", analyzed);
  await project.lintFiles(["src"]);
  expect(analyzed.size).toBe(2);
  analyzed.clear();
  write({ "src/b.js": "changed;" });
  await project.lintFiles(["src"]);
  expect([...analyzed]).toEqual([path("src/b.js")]);
});

test("an inline configuration decides what is excluded and too large", async () => {
  const configuration = { ...DEBUGGER_ONLY, files: { includes: ["**", "!out"], maxSize: 20 } };
  const { project } = await open({}, { configuration });
  const statusOf = async (text, filePath) => (await project.lintContent(text, { filePath })).status;
  expect(await statusOf("debugger;", "a.js")).toBe("checked");
  expect(await statusOf("debugger;", "out/a.js")).toBe("disabled");
  expect(await statusOf("debugger;".repeat(3), "a.js")).toBe("skipped");
});

test.each([
  ["a( 1 )\nb( 'x' )\nc( 3 )\n", "b(", 'a( 1 )\nb("x");\nc( 3 )\n'],
  ["function f() {\nx( 1 )\n    y( 2 )\n}\n", "y(", "function f() {\nx( 1 )\n\ty(2);\n}\n"],
  ["a( 1 )\nb( 2 )", "b(", "a( 1 )\nb(2);\n"],
  ["p( 1 )\n\n\n\nq()\nx = (\n  a\n)\nr()\n\n\n\ns( 1 )\n", "x =", "p( 1 )\n\n\n\nq();\nx = a;\nr();\n\n\n\ns( 1 )\n"],
])("formats a range of %j", async (text, marker, expected) => {
  const { project } = await open();
  const range = { start: text.indexOf(marker), end: text.indexOf(marker) + 1 };
  expect((await project.formatContent(text, { filePath: "a.js", range })).content).toBe(expected);
});

test("formats a text, and leaves one that does not parse", async () => {
  const { project } = await open();
  expect((await project.formatContent("a{color:red}", { filePath: "a.css" })).content).toBe("a {\n\tcolor: red;\n}\n");
  const broken = await project.formatContent("let  = ;", { filePath: "a.js" });
  expect(broken.content).toBe("let  = ;");
  expect(broken.diagnostics.map(({ category }) => category)).toContain("parse");
});

test.each([
  ["a.ts", "const a = [1n, /x/g, , ];", ["js"]],
  ["a.css", "@media (a: 1) { a:not(b) { color: red } }", ["css"]],
  ["a.json", '{ "a": [1] }', ["json"]],
  ["a.graphql", "query A { a }", ["graphql"]],
  ["a.vue", "<script>let a;</script>", ["js"]],
])("parses %s to plain data", async (filePath, text, languages) => {
  const { trees, diagnostics } = await (await open()).project.parse(text, { filePath });
  expect([trees.map(({ language }) => language), diagnostics]).toEqual([languages, []]);
  expect(JSON.parse(JSON.stringify(trees))).toStrictEqual(trees);
});

test("bad input is a typed error", async () => {
  const { project, root } = await open();
  const codeOf = (promise) => promise.catch((error) => error instanceof EcotoneError && error.code);
  const mistakes = [
    project.lintContent(1, { filePath: "a.js" }),
    project.lintContent(""),
    project.lintContent("", { filepath: "a.js" }),
    project.lintFiles("src"),
    project.lintFiles([], { fix: true }),
    project.formatContent("a", { filePath: "a.js", range: { start: 0, end: 2 } }),
    project.parse("", { filePath: "a.txt" }),
    openProject({ cwd: `${root}/gone` }),
  ];
  expect(new Set(await Promise.all(mistakes.map(codeOf)))).toEqual(new Set(["INVALID_ARGUMENT"]));
  expect(await codeOf(openProject({ cwd: root, configuration: { lintr: {} } }))).toBe("INVALID_CONFIGURATION");
  await project.close();
  expect(await codeOf(project.lintFiles([]))).toBe("CLOSED");
});

test("an open project follows its configuration and plugins", async () => {
  const { write, messages } = await open({ ...PLUGIN_PROJECT, "src/a.js": "marker();\n" });
  expect(await messages("src")).toEqual(["A marker."]);
  write({ "lint/index.ts": FIXING_PLUGIN.replace("A marker.", "B marker.") });
  expect(await messages("src")).toEqual(["B marker."]);
  write({ "src/biome.json": only({}, { root: false }) });
  expect(await messages("src")).toEqual([]);
});

test("types follow edits, and files that come and go", async () => {
  const { write, path, messages } = await open({
    ...TYPED_PROJECT,
    "node_modules/far/index.d.ts": "export declare const value: bigint;\n",
  });
  const after = (files) => {
    write(files);
    return messages("src/main.ts");
  };
  expect(await after({})).toEqual(["is string."]);
  expect(await after({})).toEqual(["is string."]);
  expect(await after({ "src/value.ts": "export declare const value: number;\n" })).toEqual(["is number."]);
  expect(await after({ "src/value.ts": 'export { value } from "far";\n' })).toEqual(["is bigint."]);
  expect(await after({ "node_modules/far/index.d.ts": "export declare const value: null;\n" })).toEqual(["is null."]);
  rmSync(path("src/value.ts"));
  expect(await after({})).toEqual(["is any."]);
  expect(await after({ "src/value/index.ts": "export declare const value: symbol;\n" })).toEqual(["is symbol."]);
});

test("a program that uses the built package exits after close", () => {
  const { root } = sandbox(TYPED_PROJECT);
  const program = `import { openProject } from "ecotone/api";
    const project = await openProject({ cwd: process.argv[1] });
    console.log((await project.lintFiles(["src"])).files[0].diagnostics[0].message);
    await project.close();`;
  const { status, stdout } = spawnSync(process.execPath, ["--input-type=module", "--eval", program, root], {
    encoding: "utf8",
    timeout: 50_000,
  });
  expect([status, stdout]).toEqual([0, "is string.\n"]);
});
