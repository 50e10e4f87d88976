import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BIN, markerPlugin, only, sandbox } from "../host/sandbox.js";
import { install, NO_ALERT, project, projectWithSpy, WITH_PLUGIN } from "./project.js";

const EMPTY = { "biome.json": "{}\n" };

describe("the formatter", () => {
  test("is Biome, also for the files that only it reads, and shows a diff for each", () => {
    const box = project({
      ...EMPTY,
      "a.md": "#  Title\n",
      "b.yml": "a:   1\n",
      "c.scss": "a{b{top:0}}",
      "d.html": "<p  >",
    });
    expect(box.report("format .")).toEqual([1, "a.md format", "b.yml format", "c.scss format"]);
    expect(box.run("format .").stderr).toMatch(/\+ # Title.*\+ a: 1.*top: 0;/s);
    expect(box.run("format --write .").stdout).toContain("Fixed 3 files");
    expect([box.read("a.md"), box.read("d.html")]).toEqual(["# Title\n", "<p  >"]);
    expect(box.report("format .")).toEqual([0]);
  });

  test("keeps a file's encoding, and leaves one with syntax errors alone", () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    const box = project({ ...EMPTY, "a.js": utf16("f( 'é' )"), "b.js": "\ufefff( )", "c.js": "f(" });
    expect(box.report("format --write .")).toEqual([1, "c.js:1:3 parse", "c.js format"]);
    expect(readFileSync(box.path("a.js"))).toEqual(utf16('f("é");\n'));
    expect([box.read("b.js"), box.read("c.js")]).toEqual(["\ufefff();\n", "f("]);
    expect(box.report("check c.js").filter((each) => /parse/.test(each))).toHaveLength(1);
  });

  test("follows nested configurations, --config-path and a configuration above the root", () => {
    const box = project({
      "shared.json": { javascript: { formatter: { semicolons: "asNeeded" } } },
      "other.json": { javascript: { formatter: { quoteStyle: "single" } } },
      "app/biome.json": { extends: ["../shared.json"] },
      "app/lib/biome.json": { root: false, formatter: { indentStyle: "space" } },
      "app/a.js": "if(a){b}",
      "app/lib/b.js": "if(a){b}",
      "c.js": 'f("c")',
    });
    box.run("format --write a.js lib/b.js", { cwd: "app" });
    box.run("format --write --config-path=other.json c.js");
    expect(["app/a.js", "app/lib/b.js", "c.js"].map(box.read)).toEqual([
      "if (a) {\n\tb\n}\n",
      "if (a) {\n  b;\n}\n",
      "f('c');\n",
    ]);
  });

  test("takes flags below a language's settings, and the .editorconfig of the working directory", () => {
    const box = project({
      "biome.json": { formatter: { useEditorconfig: true }, css: { formatter: { indentStyle: "tab" } } },
      "app/.editorconfig": "[*]\nindent_size = 5\n",
      "app/a.js": "{a}",
      "app/b.css": "a{top:0}",
    });
    box.run("format --write --indent-style=space a.js b.css", { cwd: "app" });
    expect([box.read("app/a.js"), box.read("app/b.css")]).toEqual(["{\n     a;\n}\n", "a {\n\ttop: 0;\n}\n"]);
  });

  test("is the binary that BIOME_BINARY names, unless that is Ecotone itself", () => {
    const box = project({ ...EMPTY, "a.js": "f();\n" });
    expect(box.report("format a.js", { env: { BIOME_BINARY: box.path("absent") } })).toEqual([1, "a.js biome"]);
    expect(box.report("format a.js", { env: { BIOME_BINARY: BIN } })).toEqual([0]);
  });

  test("formats standard input whose name the includes leave out", () => {
    const box = project({ "biome.json": { files: { includes: ["src/**"] } } });
    expect(box.run("format --stdin-file-path=new.js", { input: "f( )" }).stdout).toBe("f();\n");
  });

  test("is named by --verbose and inspect config, and is oxfmt once Biome is switched off", () => {
    const box = projectWithSpy({ ...WITH_PLUGIN, "a.js": "alert(1);\n" });
    expect(box.run("format --verbose a.js").stdout).toContain("formatted with the project's Biome 2.6.0.");
    expect(box.run("inspect config --path a.js").stdout).toMatch(
      /project's Biome 2\.6\.0.*the plugin \.\/no-alert\.grit/s,
    );
    box.write({ "ecotone.json": { biome: { enabled: false } } });
    box.takeCalls();
    const { status, output } = box.run("check --verbose a.js");
    expect([status, box.takeCalls()]).toEqual([0, []]);
    expect(output).toMatch(/oxfmt, since `biome.enabled` is `false`.*does not run plugins written for Biome/s);
    expect(box.run("inspect config").stdout).toContain("formatted with oxfmt");
  });

  test("is oxfmt where Biome would refuse Ecotone's own keys, with advice on moving them", () => {
    const box = projectWithSpy({
      "biome.json": {
        plugins: ["./lint.ts", "./no-alert.grit"],
        linter: { ruleTimeout: 5, rules: { acme: { noMarker: "error" } } },
      },
      "lint.ts": markerPlugin(),
      "no-alert.grit": NO_ALERT,
      "a.js": "marker( );\n",
    });
    const { stderr } = box.run("check --write a.js");
    expect(stderr).toContain("Move `plugins[0]`, `linter.ruleTimeout`, `linter.rules.acme` to an ecotone.json");
    expect(stderr).toMatch(/no-alert\.grit.*lint\/acme\/noMarker/s);
    expect([box.read("a.js"), box.takeCalls()]).toEqual(["marker();\n", []]);
  });
});

describe("rules", () => {
  test("start Biome only when it has something to do, and once for all files", () => {
    const box = projectWithSpy({
      ...EMPTY,
      "a.js": "f();\n",
      "b.css": "",
      "README.md": "# A\n",
      "ecotone.json": { plugins: ["./lint.ts"] },
      "lint.ts": markerPlugin(),
    });
    expect([box.run("lint .").status, box.takeCalls()]).toEqual([0, []]);
    box.write(WITH_PLUGIN);
    expect([box.run("lint --only=acme .").status, box.takeCalls()]).toEqual([0, []]);
    box.run("check --reporter=concise .");
    expect(box.takeCalls()).toEqual(["format", "lint"]);
  });

  test("that a domain switches on run through Biome, or are named where there is none", () => {
    const files = {
      ...EMPTY,
      "package.json": { dependencies: { vue: "3.5.0" } },
      "TheCard.vue": "<script>\nexport default { data: {} };\n</script>\n",
    };
    expect(project(files).report("lint .")).toEqual([1, "TheCard.vue:2:18 noVueDataObjectDeclaration"]);
    const { status, stderr } = sandbox(files).run("lint .");
    expect([status, stderr]).toEqual([0, expect.stringMatching(/noVueDataObjectDeclaration.*has not installed/s)]);
    expect(stderr).not.toContain("useVueValidVIf");
    expect(sandbox({ ...EMPTY, "a.html": "<p></p>" }).run("lint .").stderr).toContain("does not check markup");
  });

  test("that neither has are named", () => {
    const box = project({ ...EMPTY, "ecotone.json": only({ nursery: { noArrayReduce: "error" } }), "a.js": "" }, "2.2");
    expect(box.run("lint .").stderr).toMatch(/noArrayReduce.*Biome 2\.2\.7 lacks them too/s);
  });

  test("see the code that Ecotone does not read, and nothing is reported twice", () => {
    const box = project({
      "biome.json": {
        html: { experimentalFullSupportEnabled: true },
        javascript: { experimentalEmbeddedSnippetsEnabled: true },
      },
      "a.html": "<img>\n<script>\ndebugger;\n</script>\n",
      "b.scss": "a {\n  top: 0;\n  top: 1px;\n}\n",
      "c.svelte": "<script>\ndebugger;\n</script>\n<img>\n",
      "d.js": "debugger;\ncss`\n  top: 0 !important;\n`;\n",
    });
    expect(box.report("lint .")).toEqual([
      1,
      "a.html:1:1 useAltText",
      "a.html:3:1 noDebugger",
      "b.scss:3:3 noDuplicateProperties",
      "c.svelte:2:1 noDebugger",
      "c.svelte:4:1 useAltText",
      "d.js:1:1 noDebugger",
      "d.js:3:10 noImportantStyles",
    ]);
  });

  test("follow the html section in a component whose markup Biome reads", () => {
    const box = project({
      "biome.json": {
        linter: { enabled: false },
        formatter: { enabled: false },
        html: { experimentalFullSupportEnabled: true, linter: { enabled: true }, formatter: { enabled: true } },
      },
      "a.svelte": "<script>\ndebugger;\n</script>\n<img   >\n",
    });
    expect(box.report("check a.svelte")).toEqual([
      1,
      "a.svelte:2:1 noDebugger",
      "a.svelte:4:1 useAltText",
      "a.svelte format",
    ]);
  });

  test("keep a broad suppression from being called unused", () => {
    const box = project({ ...WITH_PLUGIN, "a.js": "// biome-ignore lint: on purpose\nalert(1);\n" });
    expect(box.report("lint a.js")).toEqual([0]);
  });

  test("are fixed and suppressed by Biome, which leaves the others to Ecotone", () => {
    const rules = only({
      nursery: { noZeroFractions: { level: "error", fix: "safe" } },
      suspicious: { noTsIgnore: "error" },
    });
    const box = project({
      "biome.json": { ...rules, plugins: ["./no-alert.grit"] },
      "no-alert.grit": NO_ALERT,
      "a.ts": "// @ts-ignore\nalert(1.0);\n",
    });
    expect(box.report("lint --write a.ts")).toEqual([1, "a.ts:1:4 noTsIgnore", "a.ts:2:1 plugin"]);
    expect(box.read("a.ts")).toBe("// @ts-ignore\nalert(1);\n");
    box.write({ "a.ts": "alert(1);\n" });
    expect(box.report("lint --suppress --reason=legacy a.ts")).toEqual([0]);
    expect(box.read("a.ts")).toBe("// biome-ignore lint/plugin/no-alert: legacy\nalert(1);\n");
  });

  test("all run in Biome where the configuration says so, and a plugin's still in Ecotone", () => {
    const box = project({
      ...EMPTY,
      "ecotone.json": { plugins: ["./lint.ts"], biome: { rules: "all" } },
      "lint.ts": markerPlugin(),
      "a.js":
        'import "b";\nimport { z, y } from "a";\n\n// biome-ignore lint/suspicious/noDebugger: on purpose\ndebugger;\nmarker(z == y);\n',
    });
    const { stderr } = box.run("check a.js");
    expect(stderr.match(/^a\.js\S* \S+/gm)).toEqual([
      "a.js:2:1 assist/source/organizeImports",
      "a.js:6:1 lint/acme/noMarker",
      "a.js:6:10 lint/suspicious/noDoubleEquals",
    ]);
  });

  test("that look into other files see them from a text that is not saved", () => {
    const box = project({
      "biome.json": only({ nursery: { noUnusedClasses: "error" } }),
      "page/a.jsx": 'import "../b.css";\nexport const a = <b className="used" />;\n',
      "b.css": "",
    });
    const input = ".used {\n}\n.idle {\n}\n";
    expect(box.report("lint --stdin-file-path=b.css", { input })).toEqual([1, "b.css:3:1 noUnusedClasses"]);
  });

  test("come from a package's manifest, as do configurations", () => {
    const box = project({
      "biome.json": { extends: ["house/configs/base"] },
      "node_modules/house/package.json": { name: "house", exports: { biome: "./biome-manifest.json" } },
      "node_modules/house/biome-manifest.json": {
        version: 1,
        plugins: { rules: [{ noAlert: "./a.grit" }] },
        configs: [{ base: "./base.json" }],
      },
      "node_modules/house/base.json": { plugins: ["house/noAlert"] },
      "node_modules/house/a.grit": NO_ALERT,
      "a.js": "alert(1);\n",
    });
    expect(box.report("lint a.js")).toEqual([1, "a.js:1:1 plugin"]);
    box.write({ "node_modules/house/a.grit": NO_ALERT.replace("alert", "confirm") });
    expect(box.report("lint a.js")).toEqual([0]);
  });

  test("are recorded in the baseline, which then excuses no new finding", () => {
    const box = project({ ...WITH_PLUGIN, "a.js": "alert(1);\n" });
    box.run("baseline");
    expect(box.read("ecotone-baseline.jsonl")).toContain('["a.js","plugin"');
    expect(box.report("lint .")).toEqual([0]);
    box.write({ "a.js": "alert(2);\nalert(1);\n" });
    expect(box.report("lint .")).toEqual([1, "a.js:1:1 plugin"]);
    box.run("baseline --only=plugin");
    expect(box.read("ecotone-baseline.jsonl").match(/"plugin"/g)).toHaveLength(2);
  });
});

describe("the cache", () => {
  const CHECK = "check --cache-location=node_modules/cache a.js";

  test("spares Biome until a plugin, what it imports, the .editorconfig or the file changes", () => {
    const box = projectWithSpy({
      "biome.json": { plugins: ["./rule.ts"], formatter: { useEditorconfig: true } },
      "rule.ts": `import { ast, defineRule, registerDiagnostic } from "@biomejs/runtime/plugin";
import { level } from "./level.ts";
export const noBlocks = defineRule({ query: ast("JS_BLOCK_STATEMENT"), run: (node) => registerDiagnostic(node, level, "A block.") });`,
      "level.ts": 'export const level = "warning";',
      "a.js": "if (a) {\n\tb();\n}\n",
    });
    const run = () => [box.report(CHECK), box.takeCalls().length > 0];
    expect(run()).toEqual([[0, "a.js:1:8 plugin"], true]);
    expect(run()).toEqual([[0, "a.js:1:8 plugin"], false]);
    box.write({ "level.ts": 'export const level = "error";' });
    expect(run()).toEqual([[1, "a.js:1:8 plugin"], true]);
    box.write({ ".editorconfig": "[*]\nindent_style = space\n" });
    expect(run()).toEqual([[1, "a.js:1:8 plugin", "a.js format"], true]);
    box.write({ "a.js": "b();\n" });
    expect(run()).toEqual([[0], true]);
  });

  test("holds for one version of Biome", () => {
    const box = projectWithSpy({ ...EMPTY, "a.js": "f();\n" });
    box.run(CHECK);
    box.takeCalls();
    box.write({ "node_modules/@biomejs/biome/package.json": { version: "2.6.1" } });
    expect([box.run(CHECK).status, box.takeCalls()]).toEqual([0, ["format"]]);
  });

  test("keeps nothing of a rule that looks into other files", () => {
    const box = project({
      "biome.json": only({ nursery: { noUnresolvedDefaultImport: "error" } }),
      "a.js": 'import b from "./b.js";\n\nb();\n',
      "b.js": "export default 1;\n",
    });
    expect(box.report(CHECK)).toEqual([0]);
    box.write({ "b.js": "export const b = 1;\n" });
    expect(box.report(CHECK)).toEqual([1, "a.js:1:8 noUnresolvedDefaultImport"]);
  });
});

describe("a failure of Biome", () => {
  test.each([
    ["process.exit(101);", "crashed with the exit code 101"],
    ['process.kill(process.pid, "SIGKILL");', "was ended by SIGKILL"],
    ["process.exit(0);", "stopped without a report"],
    ['console.log(\'{"summary":{},"diagnostics":[]}\'); console.error("No luck."); process.exit(1);', "No luck."],
    [
      `console.log('{"summary":{},"diagnostics":[]}'); console.error("thread panicked at x"); process.exit(0);`,
      "crashed",
    ],
    ["Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);", "did not finish in 1 s."],
  ])("%s is one error, which is not cached and loses nothing", (script, message) => {
    const box = projectWithSpy(
      {
        ...EMPTY,
        "ecotone.json": { biome: { timeout: 1 } },
        "a.js": "f( );\n",
        "b.js": "debugger;\n",
        "tmp/.keep": "",
      },
      script,
    );
    const args = "check --write --cache-location=node_modules/cache a.js b.js";
    expect(box.run(args, { env: { TMPDIR: box.path("tmp") } }).stderr).toContain(message);
    expect(box.report(args)).toEqual([1, "a.js biome", "b.js:1:1 noDebugger"]);
    expect(box.read("a.js")).toBe("f( );\n");
    expect(readdirSync(box.path("tmp")).filter((name) => name.startsWith("ecotone-biome"))).toEqual([]);
  });

  test("shows Biome's own words for a broken plugin, and leaves the baseline as it is", () => {
    const box = project({ ...WITH_PLUGIN, "a.js": "alert(1);\n", "b.js": "alert(2);\n" });
    box.run("baseline");
    const baseline = box.read("ecotone-baseline.jsonl");
    box.write({ "no-alert.grit": "`a` where {" });
    const { status, stderr } = box.run("baseline");
    expect([status, stderr]).toEqual([1, expect.stringContaining("during loading of plugins")]);
    expect(box.read("ecotone-baseline.jsonl")).toBe(baseline);
  });

  test.skipIf(process.getuid?.() === 0)("to write a file is reported", () => {
    const box = sandbox({ ...EMPTY, "a.js": "f( );\n" });
    install(box.root);
    chmodSync(box.path("a.js"), 0o444);
    expect(box.run("format --write a.js")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("left as it is"),
    });
  });
});
