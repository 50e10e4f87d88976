import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { BIN, markerPlugin, only, sandbox } from "../host/sandbox.js";

const listing = (plugin: unknown, rules: object = {}) => only(rules, { plugins: [plugin] });
const FOUND = ["a.js:1 noMarker warn"];

describe("loading", () => {
  const asCommonJs = markerPlugin()
    .replace(/import (\{.*?\}) from (".*?")/g, "const $1 = require($2)")
    .replace("export default", "module.exports =");

  test.each([
    ["./acme.ts", { "acme.ts": markerPlugin() }],
    ["./acme.mjs", { "acme.mjs": markerPlugin() }],
    ["./acme.cjs", { "acme.cjs": asCommonJs }],
    ["./lint", { "lint/index.ts": 'export { default } from "./rules/all.js";', "lint/rules/all.ts": markerPlugin() }],
    [
      "./typed.ts",
      { "typed.ts": `enum Kind { A }\nconst k: Kind = await Promise.resolve(Kind.A);\n${markerPlugin()}` },
    ],
    [
      "@acme/rules",
      {
        "node_modules/@acme/rules/package.json": { type: "module", exports: "./src/main.ts" },
        "node_modules/@acme/rules/src/main.ts": markerPlugin(),
        "node_modules/ecotone/package.json": { main: "broken.js" },
      },
    ],
  ])("%s", async (specifier, files) => {
    expect(await sandbox({ "biome.json": listing(specifier), ...files, "a.js": "marker;" }).lint()).toEqual(FOUND);
  });

  test.each([
    [{}, /^biome.json:\d+:\d+ There is no file, folder or installed package ".\/acme"/],
    [{ "acme/rule.ts": "" }, /has no index.ts or index.js/],
    [{ "acme.ts": "export const a = 1;" }, /acme.ts has no default export/],
    [{ "acme.ts": "\nconst = 1;" }, /acme.ts:2:7: /],
    [
      { "acme.ts": 'import { Scope, semantik } from "ecotone/js";\nsemantik as Scope;' },
      /`semantik`.*Did you mean `semantic`/,
    ],
    [{ "acme.ts": 'throw new Error(import.meta.resolve("./words.txt"));' }, /file:.*words.txt/],
    [{ "acme.ts": 'import "left-out";' }, /Cannot find "left-out", which acme.ts imports/],
    [{ "acme.ts": 'type A = 1;\n\nthrow new Error("no token");\nexport {};' }, /threw Error: no token\n.*acme.ts:3:/],
    [
      { "acme.ts": markerPlugin().replace("[noMarker]", "[noMarker, undefined]") },
      /`rules\[1\]`, which was not made by/,
    ],
    [{ "acme.ts": markerPlugin().replace('"acme"', '"style"') }, /`style`, which is a built-in name/],
  ])("a failure says what is wrong (%#)", async (files, expected) => {
    expect(await sandbox({ "biome.json": listing("./acme"), ...files }).mistakes()).toEqual([
      expect.stringMatching(expected),
    ]);
  });
});

describe("a plugin is a group like any other", () => {
  const project = (configuration: object, code = "marker;") =>
    sandbox({ "biome.json": configuration, "acme.ts": markerPlugin(), "a.js": code });

  test("with levels and validated options", async () => {
    const withOptions = (options: object) => listing("./acme.ts", { acme: { noMarker: { level: "error", options } } });
    expect(await project(withOptions({ name: "flag" }), "marker;\nflag;").lint()).toEqual(["a.js:2 noMarker error"]);
    expect(await project(withOptions({ nane: "flag" })).mistakes()).toEqual([
      expect.stringContaining("Did you mean `name`?"),
    ]);
    expect(await project(listing("./acme.ts", { acme: "off" })).lint()).toEqual([]);
  });

  test("with selectors", async () => {
    const both = project(listing("./acme.ts", { suspicious: { noDebugger: "info" } }), "marker;\ndebugger;");
    expect(await both.lint({ only: ["plugin"] })).toEqual(FOUND);
    expect(await both.lint({ only: ["acme/noMarker"] })).toEqual(FOUND);
    expect(await both.lint({ skip: ["plugin"] })).toEqual(["a.js:2 noDebugger info"]);
  });

  test("with suppressions", async () => {
    expect(await project(listing("./acme.ts"), "// ecotone-ignore lint/acme/noMarker: known\nmarker;").lint()).toEqual(
      [],
    );
  });

  test("for some files only", async () => {
    const files = { "acme.ts": markerPlugin(), "a.js": "marker;", "b.js": "marker;" };
    expect(
      await sandbox({ ...files, "biome.json": listing({ path: "./acme.ts", includes: ["a.js"] }) }).lint(),
    ).toEqual(FOUND);
    const overrides = [{ includes: ["a.js"], plugins: ["./acme.ts"] }];
    expect(await sandbox({ ...files, "biome.json": only({}, { overrides }) }).lint()).toEqual(FOUND);
  });

  test("whose name may be repeated only by an unrelated configuration", async () => {
    const own = { root: false, ...listing("./acme.ts") };
    const files = { "one/acme.ts": markerPlugin(), "one/a.js": "marker;", "one/biome.json": own };
    const monorepo = sandbox({ "biome.json": listing("./acme.ts"), "acme.ts": markerPlugin(), ...files });
    expect(await monorepo.lint()).toEqual(["one/a.js:1 noMarker warn"]);
    monorepo.write({ "one/biome.json": { ...own, extends: "//" } });
    expect(await monorepo.mistakes()).toEqual([expect.stringContaining("Rename one of them")]);
  });

  test("that several nested configurations may list", async () => {
    const nested = { root: false, ...listing("../acme.ts") };
    const files = { "one/biome.json": nested, "two/biome.json": nested, "one/a.js": "marker;", "two/a.js": "marker;" };
    const monorepo = sandbox({ "biome.json": listing("./acme.ts"), "acme.ts": markerPlugin(), ...files });
    expect(await monorepo.lint()).toEqual(["one/a.js:1 noMarker warn", "two/a.js:1 noMarker warn"]);
  });
});

test.runIf(process.platform === "linux")("a plugin runs where there is no address space for another thread", () => {
  const { root } = sandbox({ "biome.json": listing("./acme.ts"), "acme.ts": markerPlugin(), "a.js": "marker;" });
  const script = 'ulimit -v 1700000 && exec "$0" "$1" lint a.js';
  const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, BIN], { cwd: root, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining("noMarker") });
});

test("a plugin that waits for ever does not pass for a clean run", () => {
  const project = sandbox({
    "biome.json": listing("./acme.ts"),
    "acme.ts": "await new Promise(() => {});\nexport {};",
  });
  expect(project.run("lint")).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot finish") });
});

test("a rule that throws is reported with its own line, while all else runs and the report stays whole", () => {
  const plugin = markerPlugin().replace(
    "run: ({ node, options }) =>",
    'run: ({ node, options }) => console.log("hi") ?? node.no.such ??',
  );
  const configuration = listing("./acme.ts", { suspicious: { noDebugger: "warn" } });
  const project = sandbox({
    "biome.json": configuration,
    "acme.ts": plugin,
    "a.js": "marker;\ndebugger;",
    "b.js": "debugger;",
  });
  const { status, stdout } = project.run("lint a.js b.js --reporter=json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { location: { path: "a.js" }, message: expect.stringMatching(/lint\/acme\/noMarker threw TypeError.*acme.ts:6:/s) },
    { location: { path: "a.js" }, category: "lint/suspicious/noDebugger" },
    { location: { path: "b.js" }, category: "lint/suspicious/noDebugger" },
  ]);
});
