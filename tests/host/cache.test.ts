import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { cacheOnDisk } from "../../workspace/incremental/store.js";
import { DEBUGGER_ONLY, markerPlugin, only, sandbox } from "./sandbox.js";

/** Lints in this process, and also tells which files had to be analyzed. */
async function lint(project, { isCached = true } = {}) {
  const workspace = await project.open({ cacheHome: isCached ? cacheOnDisk(project.path("cache")) : undefined });
  const examineFile = vi.spyOn(workspace, "examineFile");
  const { files } = await workspace.project.collectFiles(["src"]);
  const cache = await workspace.openCache({ lint: true }, files.length);
  const results = [];
  for await (const { path, diagnostics } of workspace.processFiles(files, { lint: true }, { cache })) {
    const shown = await (cache ?? workspace).attachFixes(path, readFileSync(path, "utf8"), diagnostics);
    results.push([path.slice(project.root.length), shown]);
  }
  cache?.save();
  workspace.close();
  const analyzed = examineFile.mock.calls.map(([path]) => path.slice(project.path("src/").length));
  return { output: JSON.parse(JSON.stringify(results)), analyzed };
}

const configuration = (level) => ({
  ...only({
    suspicious: { noDebugger: level, noImportCycles: "warn" },
    correctness: { noUnusedImports: "warn", noUndeclaredDependencies: "warn", noUnresolvedImports: "warn" },
  }),
  plugins: ["./lint.ts"],
});

const PLUGIN = `import { word } from "./word.ts";\n${markerPlugin(
  'run: ({ node, readFile }) => node.name === word || node.name === readFile("../banned.txt"),',
).replace(/ {2}run: \(\{ node, options.*\n/, "")}`;

const VERSIONS = {
  "biome.json": [configuration("error"), configuration("warn"), configuration("off")],
  "word.ts": ['export const word = "one";', 'export const word = "two";'],
  "banned.txt": [undefined, "one", "six"],
  "package.json": [undefined, {}, { dependencies: { ui: "1" } }],
  "tsconfig.json": [undefined, { compilerOptions: { jsxFactory: "h" } }],
  "src/a.tsx": ['import { h } from "ui"; one; <b />;', 'import { b } from "./b"; two; b;', "debugger; six;"],
  "src/b.ts": [undefined, 'import "./a"; export const b = 1;', "export const c = 1;", "one;"],
  "src/c.js": ["one; debugger;", "two; debugger;", undefined],
};

test("after any edits, cached and uncached runs agree", async () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(VERSIONS)), fc.nat(11));
  const project = sandbox({ "lint.ts": PLUGIN });
  const put = (name, index) => {
    const content = VERSIONS[name][index % VERSIONS[name].length];
    if (content === undefined) rmSync(project.path(name), { force: true });
    else project.write({ [name]: content });
  };
  for (const name of Object.keys(VERSIONS)) put(name, 0);

  let reused = 0;
  for (const [name, index] of fc.sample(edit, { seed: 7, numRuns: 80 })) {
    put(name, index);
    const [cached, fresh] = [await lint(project), await lint(project, { isCached: false })];
    expect(cached.output, `after editing ${name}`).toEqual(fresh.output);
    reused += fresh.analyzed.length - cached.analyzed.length;
  }
  expect(reused).toBeGreaterThan(40);
});

test("a change in an imported file, or a new global declaration, renews typed findings", async () => {
  const project = sandbox({
    "biome.json": only({ nursery: { noFloatingPromises: "warn" } }),
    "tsconfig.json": {},
    "src/a.ts": 'import { save } from "./b"; save(); track();',
    "src/b.ts": "export function save() {}",
  });
  const count = async () => (await lint(project)).output[0][1].length;
  expect(await count()).toBe(0);
  expect((await lint(project)).analyzed).toEqual([]);
  project.write({ "src/b.ts": "export async function save() {}" });
  expect(await count()).toBe(1);
  project.write({ "types/globals.d.ts": "declare function track(): Promise<void>;" });
  expect(await count()).toBe(2);
});

test("only what changed is analyzed, in a fresh checkout too", async () => {
  const project = sandbox({ "biome.json": DEBUGGER_ONLY, "src/a.js": "debugger;", "src/b.js": "" });
  const first = await lint(project);
  const checkout = sandbox();
  cpSync(project.root, checkout.root, { recursive: true });
  expect(await lint(checkout)).toEqual({ output: first.output, analyzed: [] });
  checkout.write({ "src/b.js": "debugger;" });
  expect((await lint(checkout)).analyzed).toEqual(["b.js"]);
});

test.each([
  ["truncated", (path) => truncateSync(path, 100)],
  ["altered", (path) => writeFileSync(path, readFileSync(path, "utf8").replace("error", "warn"))],
])("a cache that was %s is ignored", async (_how, damage) => {
  const project = sandbox({ "biome.json": DEBUGGER_ONLY, "src/a.js": "debugger;" });
  const first = await lint(project);
  damage(project.path(`cache/${readdirSync(project.path("cache"))[0]}`));
  expect(await lint(project)).toEqual(first);
});

test("the command line caches beside the packages, even with several runs at once", async () => {
  const project = sandbox({ "biome.json": DEBUGGER_ONLY, "a.js": "debugger;" });
  const { stderr } = project.run("lint");
  expect(existsSync(project.path("node_modules"))).toBe(false);

  project.write({ "node_modules/.keep": "" });
  project.run("lint --no-cache");
  expect(existsSync(project.path("node_modules/.cache"))).toBe(false);
  await Promise.all([1, 2, 3].map(() => once(project.start("lint"), "exit")));
  expect(readdirSync(project.path("node_modules/.cache/ecotone"))).toHaveLength(1);
  expect(project.run("lint")).toMatchObject({ status: 1, stderr });

  project.run("lint --cache-location elsewhere");
  expect(readdirSync(project.path("elsewhere"))).toHaveLength(1);
});
