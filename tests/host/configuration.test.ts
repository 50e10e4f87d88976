import { describe, expect, test } from "vitest";
import { openProject } from "../../workspace/configuration/project.js";
import { DEBUGGER_ONLY, markerPlugin, only, sandbox } from "./sandbox.js";

const debuggerAt = (level: string) => ({ linter: { rules: { suspicious: { noDebugger: level } } } });
const LOOSE = "export const same = (a) => a == null;\n";
const strict = { level: "error", options: { ignoreNull: false } };

describe("discovery", () => {
  test("the defaults apply without a file", async () => {
    expect(await sandbox({ "a.js": "debugger;" }).lint()).toEqual(["a.js:1 noDebugger error"]);
  });

  test.each(["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc", "ecotone.json"])(
    "%s is found from below",
    async (name) => {
      const project = sandbox({ [name]: debuggerAt("info"), "src/deep/a.js": "debugger;" });
      expect(await project.lint({ cwd: project.path("src/deep") })).toEqual(["src/deep/a.js:1 noDebugger info"]);
    },
  );

  test("a .jsonc file may have comments, trailing commas and a byte order mark", async () => {
    const text = '\ufeff{ // quiet\r\n "linter": { "rules": { "suspicious": { "noDebugger": "warn", } } } }';
    expect(await sandbox({ "biome.jsonc": text, "a.js": "debugger;" }).lint()).toEqual(["a.js:1 noDebugger warn"]);
  });

  test("ecotone.json lies on top of biome.json", async () => {
    const project = sandbox({
      "biome.json": only({ suspicious: { noDebugger: "warn", noVar: "warn" } }),
      "ecotone.json": debuggerAt("info"),
      "a.js": "debugger;\nvar a;",
    });
    expect(await project.lint()).toEqual(["a.js:1 noDebugger info", "a.js:2 noVar warn"]);
  });

  test("a named path replaces the search", async () => {
    const project = sandbox({
      "biome.json": debuggerAt("off"),
      "ci/strict.json": debuggerAt("warn"),
      "a.js": "debugger;",
    });
    expect(await project.lint({ configPath: "ci/strict.json" })).toEqual(["a.js:1 noDebugger warn"]);
    expect(await project.mistakes({ configPath: "ci" })).toEqual([expect.stringContaining("holds no configuration")]);
  });
});

describe("layers", () => {
  test("extends merges from left to right, transitively, and through package exports", async () => {
    const project = sandbox({
      "node_modules/shared/package.json": { exports: { "./lint": { biome: "./lint.json" } } },
      "node_modules/shared/lint.json": { extends: ["./base.json"], ...debuggerAt("info") },
      "node_modules/shared/base.json": only({ suspicious: { noVar: "error" } }),
      "team.json": debuggerAt("warn"),
      "biome.json": { extends: ["shared/lint", "./team.json"] },
      "a.js": "debugger;\nvar a;",
    });
    expect(await project.lint()).toEqual(["a.js:1 noDebugger warn", "a.js:2 noVar error"]);
  });

  test("a level alone keeps the options below it, and an override's object drops them", async () => {
    const equality = (setting: unknown) => ({ linter: { rules: { suspicious: { noDoubleEquals: setting } } } });
    const project = sandbox({
      "base.json": only({ suspicious: { noDoubleEquals: strict } }),
      "biome.json": {
        extends: ["./base.json"],
        ...equality("warn"),
        overrides: [
          { includes: ["b.js"], ...equality("info") },
          { includes: ["c.js"], ...equality({ level: "info" }) },
        ],
      },
      "a.js": LOOSE,
      "b.js": LOOSE,
      "c.js": LOOSE,
    });
    expect(await project.lint()).toEqual(["a.js:1 noDoubleEquals warn", "b.js:1 noDoubleEquals info"]);
  });

  test("every matching override applies, in order", async () => {
    const overrides = [
      { includes: ["**/*.js"], ...debuggerAt("warn") },
      { includes: ["test/**", "!test/keep.js"], ...debuggerAt("off") },
      debuggerAt("info"),
    ];
    const project = sandbox({
      "biome.json": { overrides },
      "a.ts": "debugger;",
      "test/a.js": "debugger;",
      "test/keep.js": "debugger;",
    });
    expect(await project.lint()).toEqual(["a.ts:1 noDebugger error", "test/keep.js:1 noDebugger warn"]);
  });

  test('a nested file starts from the defaults, or with "//" from the root', async () => {
    const project = sandbox({
      "biome.json": debuggerAt("info"),
      "own/biome.json": { root: false },
      "heir/biome.json": { extends: "//" },
      "own/a.js": "debugger;",
      "heir/a.js": "debugger;",
    });
    expect(await project.lint()).toEqual(["heir/a.js:1 noDebugger info", "own/a.js:1 noDebugger error"]);
  });

  test("a flag beats an override", async () => {
    const project = sandbox({
      "biome.json": { overrides: [{ includes: ["**"], linter: { enabled: true } }] },
      "a.js": "debugger;",
    });
    expect(await project.lint({ flags: { linter: { enabled: false } } })).toEqual([]);
  });

  test("a flag that switches on what is on leaves an override's exceptions alone", async () => {
    const exceptions = { overrides: [{ includes: ["a.js"], linter: { enabled: false } }] };
    const project = sandbox({ "biome.json": exceptions, "a.js": "debugger;", "b.js": "debugger;" });
    expect(await project.lint({ flags: { linter: { enabled: true } } })).toEqual(["b.js:1 noDebugger error"]);
    project.write({ "biome.json": { linter: { enabled: false } } });
    expect(await project.lint({ flags: { linter: { enabled: true } } })).toHaveLength(2);
  });
});

describe("which rules run", () => {
  const code = { "a.js": "debugger;\nexport var a = 1;\n" };
  const lint = async (rules: object, options = {}) =>
    (await sandbox({ "biome.json": { linter: { rules } }, ...code }).lint(options)).filter((each) =>
      /noDebugger|noVar /.test(each),
    );

  test.each([
    [{ preset: "none" }, []],
    [{ recommended: false, preset: "all" }, []],
    [{ preset: "all" }, ["a.js:1 noDebugger error", "a.js:2 noVar warn"]],
    [{ preset: "none", suspicious: { recommended: true } }, ["a.js:1 noDebugger error"]],
    [{ suspicious: "info" }, ["a.js:1 noDebugger info", "a.js:2 noVar info"]],
    [{ suspicious: "off" }, []],
    [{ suspicious: { noDebugger: "off", noVar: "on" } }, ["a.js:2 noVar warn"]],
    [{ suspicious: { noDebugger: null } }, ["a.js:1 noDebugger error"]],
  ])("%j", async (rules, expected) => {
    expect(await lint(rules)).toEqual(expected);
  });

  test("--only revives a rule that is off, and --skip beats it", async () => {
    expect(await lint({ suspicious: "off" }, { only: ["noVar"] })).toEqual(["a.js:2 noVar warn"]);
    expect(await lint({}, { only: ["suspicious"], skip: ["suspicious/noVar"] })).toEqual(["a.js:1 noDebugger error"]);
  });

  test.each([
    ["safe", ""],
    ["none", "debugger;\n"],
  ])('"fix": "%s" decides what --write does', async (fix, expected) => {
    const project = sandbox({
      "biome.json": only({ suspicious: { noDebugger: { level: "error", fix } } }),
      "a.js": "debugger;\n",
    });
    await project.process({ lint: true, fix: fix === "none" ? "unsafe" : "safe" });
    expect(project.read("a.js")).toBe(expected);
  });

  test("a domain follows the nearest package.json, unless it is configured", async () => {
    const project = sandbox({
      "biome.json": { plugins: ["./acme.ts"] },
      "acme.ts": markerPlugin('domains: ["react"],'),
      "new/package.json": { peerDependencies: { react: "^15 || ^18" } },
      "old/package.json": { dependencies: { react: "~15.6.0" } },
      "new/a.js": "marker;",
      "old/a.js": "marker;",
    });
    const markers = async () => (await project.lint()).filter((each) => each.includes("noMarker"));
    expect(await markers()).toEqual(["new/a.js:1 noMarker warn"]);
    project.write({ "ecotone.json": { linter: { domains: { react: "all" } } } });
    expect(await markers()).toHaveLength(2);
    project.write({ "ecotone.json": { linter: { domains: { react: "none" } } } });
    expect(await markers()).toEqual([]);
  });

  test.each([
    ["catalog:", "catalog:\n  react: ^18.2.0 # Current."],
    ["catalog:", "catalog: { react: 19.0 }"],
    ["catalog:default", "catalogs:\n  default:\n    'react':\n      ^18"],
    ["catalog:web", "catalogs:\n  base: &base { react: ^18 }\n  web: { <<: *base }"],
  ])("a domain follows %s through the YAML %j", async (range, yaml) => {
    const project = sandbox({
      "biome.json": { plugins: ["./acme.ts"], javascript: { resolver: { experimentalPnpmCatalogs: true } } },
      "acme.ts": markerPlugin('domains: ["react"],'),
      "pnpm-workspace.yaml": yaml,
      "app/package.json": { dependencies: { react: range } },
      "app/a.js": "marker;",
    });
    expect(await project.lint()).toContain("app/a.js:1 noMarker warn");
    project.write({ "pnpm-workspace.yaml": yaml.replace(/1[89]/, "15") });
    expect(await project.lint()).not.toContain("app/a.js:1 noMarker warn");
    project.write({ "pnpm-workspace.yaml": "catalog: [" });
    expect(await project.mistakes()).toEqual([
      expect.stringMatching(/^pnpm-workspace.yaml:1:11 This is not valid YAML/),
    ]);
  });

  test("only the top-level type of a package.json makes a script", async () => {
    const project = sandbox({
      "biome.json": only({}),
      "module/package.json": { type: "module", build: { type: "commonjs" } },
      "module/a.js": "export {};",
      "script/package.json": '{ "type": "common\\u006as" }',
      "script/a.js": "export {};",
    });
    expect(await project.lint()).toEqual(["script/a.js:1 parse error"]);
  });

  test("a test runner adds its globals to the configured ones", async () => {
    const project = sandbox({
      "package.json": { devDependencies: { vitest: "3" } },
      "biome.json": { javascript: { globals: ["APP"] } },
    });
    const { configuration } = await (await project.open()).project.settingsFor("a.js");
    expect(configuration.javascript?.globals).toEqual(expect.arrayContaining(["APP", "describe"]));
  });

  test("a rule that Ecotone lacks is named, and loads with any options", async () => {
    const inline = only({ suspicious: { noDebugger: { level: "error", options: { any: 1 } }, noVar: "off" } });
    const project = await openProject({ cwd: sandbox().root, inline, builtins: [], loadPlugin: Promise.reject });
    await project.settingsFor("a.js");
    expect(project.notices).toMatchObject([
      { message: "Ecotone does not have these rules: `lint/suspicious/noDebugger`." },
    ]);
  });

  test("what Ecotone does not run is named once, and its suppressions are left alone", async () => {
    const project = sandbox({
      "biome.json": { ...DEBUGGER_ONLY, plugins: ["./a.grit", "./b.grit"] },
      "a.js": "// biome-ignore lint/plugin/a: known\nrun();\n",
    });
    expect(await project.lint()).toEqual([]);
    expect(project.run("inspect config").stderr.match(/`\.\/a\.grit`, `\.\/b\.grit`/g)).toHaveLength(1);
  });
});
