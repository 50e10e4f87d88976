import { expect, test } from "vitest";
import { only, sandbox } from "./sandbox.js";

const RULES = only({
  correctness: { noUndeclaredDependencies: "error", noUnresolvedImports: "error", noPrivateImports: "error" },
  suspicious: { noImportCycles: "error" },
});
const PROJECT = { "biome.json": RULES, "package.json": {}, "core/clock.ts": "/** @private */\nexport const now = 1;" };
const PATHS = { compilerOptions: { paths: { "@core/*": ["./core/*"] } } };

test.each([
  ["paths", { "tsconfig.json": PATHS }, "@core/clock"],
  ["a tsconfig that does not include the file", { "tsconfig.json": { ...PATHS, include: ["core"] } }, "@core/clock"],
  ["a tsconfig further up", { "tsconfig.json": PATHS, "ui/tsconfig.json": {} }, "@core/clock"],
  ["a base", { "tsconfig.json": { extends: "./base.json" }, "base.json": PATHS }, "@core/clock"],
  ["a reference", { "tsconfig.json": { references: [{ path: "./b.json" }] }, "b.json": PATHS }, "@core/clock"],
  ["a jsconfig", { "jsconfig.json": PATHS }, "@core/clock"],
  ["baseUrl", { "tsconfig.json": { compilerOptions: { baseUrl: "." } } }, "core/clock"],
])("an alias from %s is no package, unless it leads nowhere", async (_, files, alias) => {
  const project = sandbox({ ...PROJECT, ...files, "ui/a.ts": `import "${alias}";\nimport "${alias}work";` });
  expect(await project.lint()).toEqual([
    "ui/a.ts:2 noUndeclaredDependencies error",
    "ui/a.ts:2 noUnresolvedImports error",
  ]);
});

test("the cache sees an alias go", () => {
  const project = sandbox({ ...PROJECT, "jsconfig.json": PATHS, "a.js": 'import "@core/clock";' });
  expect(project.run("lint --cache").status).toBe(0);
  project.write({ "jsconfig.json": {} });
  expect(project.run("lint --cache").output).toContain("noUndeclaredDependencies");
});

test("a query makes another module of a file, unless it is a version", async () => {
  const lines = [
    'import Thread from "./core/clock?sharedworker&inline";',
    'import { now } from "./core/clock.ts?url";',
    'import source from "./b.ts?raw";',
    "// biome-ignore lint/correctness/noUnresolvedImports: Biome looks for the default in the file",
    'import text from "./core/clock.ts?raw";',
    'import { later } from "./core/clock.ts?v=2";',
    'import gone from "./core/gone?worker";',
  ];
  const project = sandbox({ ...PROJECT, "a.ts": lines.join("\n"), "b.ts": 'import "./a.ts";' });
  expect(await project.lint()).toEqual(["a.ts:6 noUnresolvedImports error", "a.ts:7 noUnresolvedImports error"]);
});
