import { linkSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { cacheOnDisk } from "../../workspace/incremental/store.js";
import { LiveWorkspace } from "../../workspace/live-workspace.js";
import { lint, lintIn } from "./cached-lint.js";
import { only, sandbox } from "./sandbox.js";

const BIOME = only({ nursery: { noFloatingPromises: "warn" } });
/** The smallest library that has promises, since each program loads it anew. */
const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: { lib: ["es5"], module: "preserve", ...options },
  include: ["src"],
  ...rest,
});

const PLAIN = "export declare function save(): void;";
const PROMISED = "export declare function save(): Promise<void>;";
const GLOBAL = "declare function save(): Promise<void>;";
const uses = (specifier) => `import { save } from "${specifier}"; save();`;
const declaredBy = (specifier) => `declare const save: typeof import("${specifier}").save;`;

/** Texts by name. `undefined` removes a file, and `{ linksTo }` makes a link. */
function change(project, files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined || content?.linksTo) rmSync(project.path(name), { force: true });
    if (content?.linksTo) {
      mkdirSync(project.path(`${name}/..`), { recursive: true });
      symlinkSync(project.path(content?.linksTo), project.path(name), "junction");
    } else if (content !== undefined) project.write({ [name]: content });
  }
}

function projectWith(files) {
  const project = sandbox();
  change(project, { "biome.json": BIOME, "package.json": {}, "tsconfig.json": tsconfig(), ...files });
  return project;
}

/** In each, the second set of files gives `a` a floating promise without touching it. */
const CHANGES = {
  "a file behind `export *`": [
    { "src/a.ts": uses("./b"), "src/b.ts": 'export * from "../lib/c";', "lib/c.ts": PLAIN },
    { "lib/c.ts": PROMISED },
  ],
  "a file behind an `import()` type": [
    { "src/a.ts": `export {}; ${declaredBy("./b")} save();`, "src/b.ts": PLAIN },
    { "src/b.ts": PROMISED },
  ],
  "a file behind `require` and JSDoc": [
    {
      "tsconfig.json": tsconfig({ allowJs: true }),
      "src/a.js": 'const { save } = require("./b"); save();',
      "src/b.js": '/** @type {typeof import("./c").save} */\nconst save = later;\nmodule.exports = { save };',
      "src/c.ts": PLAIN,
    },
    { "src/c.ts": PROMISED },
  ],
  JSON: [
    {
      "src/a.ts":
        'import b from "../b.json"; declare function save(): typeof b extends string ? Promise<1> : 1; save();',
      "b.json": "1",
    },
    { "b.json": '"one"' },
  ],
  "the JSX runtime": [
    {
      "tsconfig.json": tsconfig({ jsx: "react-jsx", jsxImportSource: "ui" }),
      "src/a.tsx": "export {}; (<b />).save();",
      "src/b.ts": 'import "ui/jsx-runtime";',
      "node_modules/ui/jsx-runtime.d.ts": "export namespace JSX { interface Element { save(): void } }",
    },
    { "node_modules/ui/jsx-runtime.d.ts": "export namespace JSX { interface Element { save(): Promise<void> } }" },
  ],
  "a file that displaces another": [
    { "src/a.ts": uses("../lib/b"), "lib/b/index.ts": PLAIN },
    { "lib/b.ts": PROMISED },
  ],
  "a file that uncovers another": [
    { "src/a.ts": uses("../lib/b"), "lib/b.ts": PLAIN, "lib/b.d.ts": PROMISED },
    { "lib/b.ts": undefined },
  ],
  "generated code behind an alias": [
    { "tsconfig.json": tsconfig({ paths: { "@/*": ["./.made/deep/*"] } }), "src/a.ts": uses("@/b"), ".made/x": "" },
    { ".made/deep/b.ts": PROMISED },
  ],
  "a package that is installed later": [
    { "src/a.ts": uses("@shop/store/disk"), "node_modules/@shop/other/index.d.ts": "" },
    { "node_modules/@shop/store/disk.d.ts": PROMISED },
  ],
  "a package that is built later": [
    { "src/a.ts": uses("store"), "node_modules/store/package.json": { exports: "./dist/esm/index.js" } },
    { "node_modules/store/dist/esm/index.d.ts": PROMISED },
  ],
  "a file deep in a package": [
    {
      "src/a.ts": uses("store"),
      "src/b.ts": 'import "store/disk";',
      "node_modules/store/index.d.ts": "/** Kept. */ export * from /* on */ './disk';",
      "node_modules/store/disk.d.ts": PLAIN,
    },
    { "node_modules/store/disk.d.ts": PROMISED },
  ],
  "a package that declares a global, and that another file imports": [
    {
      "src/a.ts": "export {}; save();",
      "src/b.ts": "export {};",
      "node_modules/store/index.d.ts": `export {}; declare global { ${GLOBAL.replace("declare ", "")} }`,
    },
    { "src/b.ts": 'import "store";' },
  ],
  "a package that is a script, and that another file imports": [
    {
      "src/a.ts": "export {}; Store.save();",
      "src/b.ts": "export {};",
      "node_modules/store/index.d.ts": "declare namespace Store {\nexport function save(): Promise<void>;\n}",
    },
    { "src/b.ts": 'import "store";' },
  ],
  "a package's `exports`": [
    {
      "src/a.ts": uses("store"),
      "node_modules/store/package.json": { exports: "./one.js" },
      "node_modules/store/one.d.ts": PLAIN,
      "node_modules/store/two.d.ts": PROMISED,
    },
    { "node_modules/store/package.json": { exports: "./two.js" } },
  ],
  "a link to another version": [
    {
      "src/a.ts": uses("store"),
      "versions/1/index.d.ts": PLAIN,
      "versions/2/index.d.ts": PROMISED,
      "node_modules/store": { linksTo: "versions/1" },
    },
    { "node_modules/store": { linksTo: "versions/2" } },
  ],
  "a package of `@types`": [{ "src/a.ts": "export {}; save();" }, { "node_modules/@types/store/index.d.ts": GLOBAL }],
  "a base that a package exports": [
    {
      "tsconfig.json": tsconfig({}, { extends: "presets/web" }),
      "node_modules/presets/package.json": { exports: { "./web": "./all/web.json" } },
      "node_modules/presets/all/web.json": {},
      "src/a.ts": uses("../lib/b"),
      "lib/b.ts": PLAIN,
      "lib/b.web.ts": PROMISED,
    },
    { "node_modules/presets/all/web.json": { compilerOptions: { moduleSuffixes: [".web", ""] } } },
  ],
  "a referenced project": [
    {
      "tsconfig.json": tsconfig({}, { references: [{ path: "store" }] }),
      "store/tsconfig.json": tsconfig({ composite: true, rootDir: "src", outDir: "dist" }),
      "store/package.json": { name: "store", types: "dist/index.d.ts" },
      "store/src/index.ts": PLAIN,
      "node_modules/store": { linksTo: "store" },
      "src/a.ts": uses("store"),
      "src/b.ts": 'import "../store/src/index";',
    },
    { "store/src/index.ts": PROMISED },
  ],
  "a module that becomes a script": [
    { "src/a.ts": "export {}; save();", "src/b.ts": `export {}; ${GLOBAL}` },
    { "src/b.ts": GLOBAL },
  ],
  "an import that brings in a global": [
    { "src/a.ts": "export {}; save();", "src/b.ts": "export {};", "lib/c.d.ts": GLOBAL },
    { "src/b.ts": 'import "../lib/c";' },
  ],
  "a reference that brings in a global": [
    { "src/a.ts": "export {}; save();", "src/b.ts": "export {};", "lib/c.d.ts": GLOBAL },
    { "src/b.ts": '/// <reference path="../lib/c.d.ts" />\nexport {};' },
  ],
  "a reference that brings in a library": [
    { "src/a.ts": 'export {}; fetch("/");', "src/b.ts": "export {};" },
    { "src/b.ts": '/// <reference lib="webworker" />\nexport {};' },
  ],
  "what `declare global` reaches": [
    {
      "src/a.ts": "export {}; save();",
      "src/b.ts": `export {}; declare global { ${declaredBy("./c").slice(8)} }`,
      "src/c.ts": PLAIN,
    },
    { "src/c.ts": PROMISED },
  ],
  "an augmentation": [
    { "src/a.ts": uses("./b"), "src/b.ts": "export {};", "src/c.ts": "export {};" },
    { "src/c.ts": 'export {}; declare module "./b" { export function save(): Promise<void>; }' },
  ],
  "a UMD global": [
    { "src/a.ts": "Store.save();", "src/b.d.ts": `${PLAIN} export as namespace Store;` },
    { "src/b.d.ts": `${PROMISED} export as namespace Store;` },
  ],
  "a hidden folder that `include` names": [
    {
      "tsconfig.json": tsconfig({}, { include: ["src", ".made/types/**/*.ts"] }),
      "src/a.ts": "save();",
      ".made/x": "",
    },
    { ".made/types/app/b.d.ts": GLOBAL },
  ],
  "a global, for a file that the tsconfig leaves out": [
    { "tsconfig.json": tsconfig({}, { include: ["lib"] }), "src/a.ts": "save();", "lib/b.ts": "" },
    { "lib/deep/c.d.ts": GLOBAL },
  ],
  "an import of a hidden file": [
    { "src/.a.ts": uses("../lib/b"), "src/c.ts": "", "lib/b.ts": PLAIN },
    { "lib/b.ts": PROMISED },
  ],
  "an import of a page": [
    { "src/a.html": `<script type="module">\n${uses("../lib/b")}\n</script>`, "src/c.ts": "", "lib/b.ts": PLAIN },
    { "lib/b.ts": PROMISED },
  ],
  "an import of a component": [
    { "src/a.vue": `<script lang="ts">\n${uses("../lib/b")}\n</script>`, "src/c.ts": "", "lib/b.ts": PLAIN },
    { "lib/b.ts": PROMISED },
  ],
};

test.each(Object.entries(CHANGES))("a typed result rests on %s", async (_what, [before, after]) => {
  const project = projectWith(before);
  const first = await lint(project);
  expect(first.output[0][1]).toEqual([]);
  expect(await lint(project)).toEqual({ ...first, analyzed: [], hasUsedChecker: false });
  change(project, after);
  expect((await lint(project)).output[0][1]).toMatchObject([{ category: "lint/nursery/noFloatingPromises" }]);
});

const CHAIN = {
  "src/a.ts": uses("./b"),
  "src/b.ts": 'export * from "./c";',
  "src/c.ts": PLAIN,
  "src/d.ts": uses("./e"),
  "src/e.ts": PLAIN,
  "test/a.ts": uses("../src/b"),
  "test/d.ts": uses("../src/e"),
};
const EVERYTHING = { paths: ["src", "test"] };

test("only the files that can see an edit are linted again", async () => {
  const project = projectWith(CHAIN);
  const analyzedAfter = async (files) => {
    change(project, files);
    return (await lint(project, EVERYTHING)).analyzed;
  };
  await lint(project, EVERYTHING);
  expect(await analyzedAfter({ "src/c.ts": PROMISED })).toEqual(["a.ts", "c.ts", "test/a.ts"]);
  expect(await analyzedAfter({ "src/d.ts": uses("./c") })).toEqual(["d.ts"]);
  expect(await analyzedAfter({ "src/f.ts": uses("./c") })).toEqual(["f.ts"]);
  const installed = { "node_modules/store/index.d.ts": PLAIN, "src/f.ts": uses("store") };
  expect(await analyzedAfter(installed)).toEqual(["f.ts"]);
  expect(await analyzedAfter({ "package.json": { description: "A shop." } })).toEqual([]);
  expect(await analyzedAfter({ "test/globals.d.ts": GLOBAL })).toEqual(["test/a.ts", "test/d.ts", "test/globals.d.ts"]);
});

test("a run over some files leaves no other result stale, and says only their notices", async () => {
  const project = projectWith({ ...CHAIN, "test/lost.ts": uses("./nowhere") });
  expect((await lint(project, EVERYTHING)).notices).toHaveLength(1);
  change(project, { "src/c.ts": PROMISED });
  expect((await lint(project)).notices).toEqual([]);
  const { output, notices } = await lint(project, { ...EVERYTHING, isCached: false });
  expect(await lint(project, EVERYTHING)).toMatchObject({ output, notices, analyzed: ["test/a.ts"] });
});

test("an edit that is made during a run, and undone after it, leaves nothing stale", async () => {
  const project = projectWith({ "src/a.ts": uses("../lib/b"), "lib/b.ts": PLAIN });
  await lint(project);
  change(project, { "src/a.ts": `${uses("../lib/b")}\n` });
  const workspace = await project.open({ cacheHome: cacheOnDisk(project.path(".cache")) });
  workspace.beforeEachText = () => void change(project, { "lib/b.ts": PROMISED });
  expect((await lintIn(workspace, project)).output[0][1]).toHaveLength(1);
  workspace.close();
  change(project, { "lib/b.ts": PLAIN });
  expect((await lint(project)).output[0][1]).toEqual([]);
});

test("a package that another project links to during a run costs no result", async () => {
  const project = projectWith({ "src/a.ts": uses("store"), "node_modules/store/index.d.ts": PLAIN, "other/.keep": "" });
  const workspace = await project.open({ cacheHome: cacheOnDisk(project.path(".cache")) });
  workspace.beforeEachText = async () => {
    await setTimeout(20);
    linkSync(project.path("node_modules/store/index.d.ts"), project.path("other/index.d.ts"));
  };
  await lintIn(workspace, project);
  workspace.close();
  expect((await lint(project)).analyzed).toEqual([]);
});

test("threads give the same findings and notices, and fill the cache", () => {
  const lost = Array.from({ length: 4 }, (_, index) => [`test/lost${index}.ts`, uses(`./nowhere${index}`)]);
  const project = projectWith({ ...CHAIN, ...Object.fromEntries(lost), "node_modules/.keep": "" });
  const run = (flags) => project.run(`lint ${flags}`).output.replace(/ in \d.*?s\./, "");
  expect(run("--threads=2")).toBe(run("--no-cache"));
  change(project, { "src/c.ts": PROMISED });
  expect(run("--threads=2")).toBe(run("--no-cache"));
});

const VERSIONS = {
  "tsconfig.json": [tsconfig(), tsconfig({}, { include: ["src", "test"] }), tsconfig({}, { exclude: ["src/g*"] })],
  "src/a.ts": [`${uses("./b")} track();`, `${uses("store")} track();`],
  "src/b.ts": ['export * from "./c";', `import "../lib/globals"; ${PLAIN}`, `import "./a"; ${PROMISED}`, undefined],
  "src/c.ts": [PLAIN, PROMISED, undefined],
  "src/c/index.ts": [undefined, PROMISED],
  "src/globals.ts": [undefined, "async function track() {}", "export async function track() {}"],
  "src/view.vue": [`<script lang="ts">\n${uses("./c")} track();\n</script>`, undefined],
  "lib/globals.d.ts": ["declare function track(): Promise<void>;", "declare function track(): void;", undefined],
  "test/a.ts": [`${uses("../src/b")} track();`, `${uses("../src/c")} import "../lib/globals";`],
  "test/b.ts": ["export {}; track();", undefined],
  "node_modules/store/index.d.ts": [undefined, PLAIN, PROMISED],
};

test("after any edits, a cache on disk, a workspace that stays open and a fresh run agree", async () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(VERSIONS)), fc.nat(11));
  const project = projectWith({});
  const put = (name, index) => change(project, { [name]: VERSIONS[name][index % VERSIONS[name].length] });
  for (const name of Object.keys(VERSIONS)) put(name, 0);
  const live = new LiveWorkspace({ cwd: project.root });
  onTestFinished(() => live.close());

  const reused = { cached: 0, warm: 0 };
  for (const [name, index] of fc.sample(edit, {
    seed: 11,
    numRuns: 30,
  })) {
    put(name, index);
    const { output, notices, analyzed } = await lint(project, { ...EVERYTHING, isCached: false });
    const cached = await lint(project, EVERYTHING);
    const warm = await live.use((workspace) => lintIn(workspace, project, EVERYTHING.paths));
    expect([cached.output, cached.notices], `after editing ${name}`).toEqual([output, notices]);
    expect([warm.output, warm.notices], `after editing ${name}, while open`).toEqual([output, notices]);
    reused.cached += analyzed.length - cached.analyzed.length;
    reused.warm += analyzed.length - warm.analyzed.length;
  }
  expect(Math.min(reused.cached, reused.warm)).toBeGreaterThan(80);
});
