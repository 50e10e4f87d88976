import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lint } from "./cached-lint.js";
import { DEBUGGER_ONLY, markerPlugin, only, sandbox } from "./sandbox.js";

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

test("a rule that uses modules runs again only where an answer has changed", async () => {
  const project = sandbox({
    "biome.json": only({ suspicious: { noImportCycles: "warn" }, correctness: { noUnresolvedImports: "warn" } }),
    "src/a.ts": 'import { b } from "./b"; export const a = b;',
    "src/b.ts": "export const b = 1;",
    "src/c.ts": 'import { late } from "./late"; late;',
    "src/d.ts": 'import { a } from "./a"; a;',
  });
  const analyzedAfter = async (files) => {
    project.write(files);
    const cached = await lint(project);
    expect(cached.output).toEqual((await lint(project, { isCached: false })).output);
    return cached.analyzed;
  };
  await lint(project);
  expect(await analyzedAfter({ "src/b.ts": "export const b = 2;" })).toEqual(["b.ts"]);
  expect(await analyzedAfter({ "src/b.ts": "export const renamed = 2;" })).toEqual(["a.ts", "b.ts"]);
  expect(await analyzedAfter({ "src/late.ts": "export const late = 1;" })).toEqual(["c.ts", "late.ts"]);
  expect(await analyzedAfter({ "src/b.ts": 'import "./d"; export const b = 1;' })).toEqual(["a.ts", "b.ts", "d.ts"]);
});

test("a copy of a project is not answered from the files of the original", async () => {
  const project = sandbox({
    "biome.json": only({ correctness: { noUnresolvedImports: "warn" }, nursery: { noFloatingPromises: "warn" } }),
    "src/a.ts": 'import { save, load } from "./b"; save(); load;',
    "src/b.ts": "export function save() {} export function load() {}",
  });
  await lint(project);
  const copy = sandbox();
  cpSync(project.root, copy.root, { recursive: true });
  copy.write({ "src/b.ts": "export async function save() {}" });
  expect((await lint(copy)).output[0][1]).toHaveLength(2);
});

test("only what changed is analyzed, in a fresh checkout too", async () => {
  const project = sandbox({ "biome.json": DEBUGGER_ONLY, "src/a.js": "debugger;", "src/b.js": "" });
  const first = await lint(project);
  const checkout = sandbox();
  cpSync(project.root, checkout.root, { recursive: true });
  expect(await lint(checkout)).toMatchObject({ output: first.output, analyzed: [] });
  checkout.write({ "src/b.js": "debugger;" });
  expect((await lint(checkout)).analyzed).toEqual(["b.js"]);
});

test.each([
  ["truncated", (path) => truncateSync(path, 100)],
  ["altered", (path) => writeFileSync(path, readFileSync(path, "utf8").replace("error", "warn"))],
])("a cache that was %s is ignored", async (_how, damage) => {
  const project = sandbox({ "biome.json": DEBUGGER_ONLY, "src/a.js": "debugger;" });
  const first = await lint(project);
  damage(project.path(`.cache/${readdirSync(project.path(".cache"))[0]}`));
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
