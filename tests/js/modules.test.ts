import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { projectModules } from "ecotone/js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Components } from "../../languages/js/modules/components.js";
import { temporaryProject } from "./temporary-project.js";

test("specifiers resolve through tsconfig paths, package exports and workspace links", () => {
  const { open, root } = temporaryProject({
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    "src/a.ts": "",
    "node_modules/dep/package.json": { exports: { "./open": "./dist/open.js" } },
    "node_modules/dep/dist/open.js": "",
    "packages/ui/package.json": { main: "main.ts" },
    "packages/ui/main.ts": "",
  });
  symlinkSync(join(root, "packages/ui"), join(root, "node_modules/ui"), "junction");
  const modules = open("src/a.ts").get(projectModules);
  const describe = (specifier) => {
    const { kind, path, isExternal } = modules.resolve(specifier);
    return path ? `${relative(root, path)} ${isExternal}` : kind;
  };
  expect(["@/a", "./a.js", "dep/open", "dep/dist/open.js", "ui", "fs"].map(describe)).toEqual([
    "src/a.ts false",
    "src/a.ts false",
    "node_modules/dep/dist/open.js true",
    "missing",
    "packages/ui/main.ts false",
    "builtin",
  ]);
});

test("exports are followed through every kind of re-export, and around a cycle", () => {
  const { open, root } = temporaryProject({
    "index.ts": 'export * from "./a"; import { b } from "./b"; export { b as renamed };',
    "a.ts": 'export * from "./index"; /** The first. */ export const a = 1; export default 2;',
    "b.ts": "/**\n * The second.\n */\nconst b = 1; export { b };",
  });
  const modules = open("index.ts").get(projectModules);
  const found = [...modules.exportsOf(modules.get("./index"))];
  expect(found.map(([name, each]) => [name, relative(root, each.module.path), each.docComments])).toEqual([
    ["renamed", "b.ts", ["The second."]],
    ["a", "a.ts", ["The first."]],
  ]);
});

test("a module is parsed once, until its text changes", () => {
  const { open, root, host } = temporaryProject({ "a.ts": 'import "./b";', "b.ts": "" });
  const [a, b] = [join(root, "a.ts"), join(root, "b.ts")];
  const modules = open("a.ts").get(projectModules);
  expect(modules.at(b)).toBe(open("b.ts").get(projectModules).at(b));
  expect(modules.areInCycle(a, b)).toBe(false);
  host.setUnsaved(b, 'import "./a";');
  expect(modules.areInCycle(a, b)).toBe(true);
});

test("two nodes share a component exactly when each reaches the other", () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(graphs, (edges) => {
      const components = new Components((node) => edges[node].map(String));
      const reach = edges.map((_, start) => {
        const seen = new Set([start]);
        for (const node of seen) for (const next of edges[node]) seen.add(next);
        return seen;
      });
      for (const a of edges.keys()) {
        for (const b of edges.keys()) {
          expect(components.of(`${a}`) === components.of(`${b}`)).toBe(reach[a].has(b) && reach[b].has(a));
        }
      }
    }),
    { seed: 5 },
  );
});

test("a ring of 50,000 modules is expanded once each", () => {
  let expansions = 0;
  const components = new Components((node) => {
    expansions++;
    return [String((Number(node) + 1) % 50_000)];
  });
  expect(new Set(Array.from({ length: 50_000 }, (_, node) => components.of(String(node)))).size).toBe(1);
  expect(expansions).toBe(50_000);
});

test("importsOf gives what a module imports, and so does its deprecated name", () => {
  const { open, root } = temporaryProject({
    "a.ts": 'import "./b"; import type { C } from "./c";',
    "b.ts": "",
    "c.ts": 'import "./a"; export type C = 1;',
  });
  const modules = open("a.ts").get(projectModules);
  for (const method of ["importsOf", "importedBy"]) {
    const names = (options) => Array.from(modules[method](join(root, "a.ts"), options), (path) => relative(root, path));
    expect([names(), names({ includeTypes: true })]).toEqual([["b.ts"], ["b.ts", "c.ts"]]);
  }
});
