import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { importTypeScript } from "../../workspace/plugins/load.js";
import { sandbox } from "../host/sandbox.js";
import { SHAPES } from "./module-shapes.js";

const moved = (files, place) => Object.fromEntries(Object.entries(files).map(([name, text]) => [place(name), text]));
const outcomeOf = (path) =>
  importTypeScript(path).then(
    (exports) => JSON.stringify(exports.default),
    () => "an error",
  );
const load = (files, name = "main.ts") => importTypeScript(sandbox(files).path(name));

function outcomeInNode(path) {
  const script = `import(process.argv[2]).then((exports) => JSON.stringify(exports.default), () => "an error")
    .then((outcome) => process.stdout.write(outcome));`;
  const runner = sandbox({ "run.mjs": script }).path("run.mjs");
  return execFileSync(process.execPath, ["--no-warnings", runner, pathToFileURL(path).href]).toString();
}

test.each(Object.entries(SHAPES))("%s: as in Node, in JavaScript, in TypeScript and in a library", async (_, files) => {
  const project = sandbox({
    ...moved(files, (name) => `js/${name}`),
    ...moved(files, (name) => `ts/${name.replace(/js$/, "ts")}`),
    ...moved(files, (name) => `node_modules/shape/${name}`),
    "library.mjs": 'export { default } from "shape/main.mjs";',
  });
  const outcomes = [];
  for (const name of ["js/main.mjs", "ts/main.mts", "library.mjs"]) outcomes.push(await outcomeOf(project.path(name)));
  expect(outcomes).toEqual(Array(3).fill(outcomeInNode(project.path("js/main.mjs"))));
});

describe("beyond Node, a plugin may", () => {
  test.each([
    [
      "import and pass on a type without saying so",
      {
        "main.ts":
          'import * as all from "./barrel"; import { Shape } from "./shapes.js"; export default Object.keys(all) as Shape;',
        "barrel.ts": `import { Size, unit } from "./shapes"; export { Size, unit };
          export { Shape /* a type */, Kind, Shape as Outline, Declared, } from "./stars"; export { Stats } from "node:fs";
          export { PathLike } from "node:fs"; export { Scope, ast } from "ecotone/js"; export { Shared } from "library";`,
        "stars.ts": 'export * from "./shapes"; export type * from "./only-declared";',
        "shapes.ts":
          "export interface Shape {}\ntype Size = 1; export { Size }; export enum Kind { A } export const unit = 1;",
        "node_modules/library/index.js": "exports.other = 1;",
      },
      ["Kind", "Stats", "ast", "unit"],
    ],
    [
      "export an imported type as its default",
      {
        "main.ts": 'import * as a from "./a"; import * as b from "./b"; export default [a, b].map(Object.keys);',
        "a.ts": 'import Shape from "./shape"; export { Shape }; export const a = 1;',
        "b.ts": 'import { Size } from "./shape"; export default Size; export const b = 1;',
        "shape.ts": "export default interface Shape {}\nexport type Size = 1;",
      },
      [["a"], ["b"]],
    ],
    [
      "use the variables of CommonJS in an ES module",
      { "main.ts": 'export default [require("./a.json"), __filename.startsWith(__dirname)];', "a.json": "1" },
      [1, true],
    ],
    [
      "import JSON by name, with no attribute or the old one",
      {
        "main.ts":
          'import { a } from "./a.json"; import b from "./a.json" assert { type: "json" }; export default [a, b];',
        "a.json": '{ "a": 1 }',
      },
      [1, { a: 1 }],
    ],
    [
      "name a member of CommonJS that Node does not find",
      { "main.ts": 'import { b } from "./a.cjs"; export default b;', "a.cjs": 'Object.assign(exports, { ["b"]: 2 });' },
      2,
    ],
    [
      "write CommonJS in TypeScript",
      {
        "main.ts": 'import a = require("./a.cjs"); import b from "./b.cjs"; export default [a, b];',
        "a.cts": 'import { sep } from "node:path"; export = sep.length as number;',
        "b.cts": 'const size: number = require("ecotone/json").ast.length; module.exports = size;',
      },
      [1, 0],
    ],
    [
      "be compiled to CommonJS",
      { "main.ts": 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 5;' },
      5,
    ],
    [
      "hold JSX, as its tsconfig or a pragma says",
      {
        "main.ts": 'import a from "./a.js"; import b from "./b"; export default [a, b];',
        "a.tsx": "export default <b id={1 as number} />;",
        "b.tsx": "/** @jsx h */ const h = (name: string) => name; export default <i />;",
        "tsconfig.json": { compilerOptions: { jsx: "react-jsx", jsxImportSource: "views" } },
        "node_modules/views/jsx-runtime.js": "exports.jsx = (name, props) => [name, props];",
      },
      [["b", { id: 1 }], "i"],
    ],
    [
      "use the paths of its tsconfig, installed or not",
      {
        "main.ts": 'import a from "@/a"; import b from "rules"; export default [a, b];',
        "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
        "src/a.ts": "export default 1;",
        "node_modules/rules/package.json": { exports: "./lint/index.ts" },
        "node_modules/rules/lint/index.ts": 'export { default } from "@/a.js";',
        "node_modules/rules/lint/tsconfig.json": { extends: "../tsconfig.base.json" },
        "node_modules/rules/tsconfig.base.json": {
          extends: "not-installed",
          compilerOptions: { paths: { "*": ["./wrong/*"], "@/*": ["./absent/*", "./helpers/*"] } },
        },
        "node_modules/rules/helpers/a.ts": "export default 2;",
      },
      [1, 2],
    ],
  ])("%s", async (_, files, expected) => {
    expect((await load(files)).default).toEqual(expected);
  });
});

test("a name that is not exported is reported with the line that imports it", async () => {
  const files = {
    "main.ts": 'import "./a";',
    "a.ts": '\nimport { absent } from "./b";\nabsent();',
    "b.ts": "export {};",
  };
  await expect(load(files)).rejects.toThrow(/a\.ts:2 imports `absent`, which "\.\/b" does not export\.$/);
});

test("a stack has the lines of the source, in a folder with a space too", async () => {
  const files = { "my rules/main.ts": "interface A {\n  a: 1;\n}\nexport const a: A = JSON.parse('{');" };
  await expect(load(files, "my rules/main.ts")).rejects.toThrow(/at \/.*my rules\/main\.ts:4:\d+$/);
});

test("each load sees the plugin's files afresh, and a library again only once it has changed", async () => {
  const project = sandbox({
    "main.ts": 'import a from "./a.cjs"; import b from "esm"; import c from "cjs"; export default [a, b, c];',
    "a.cjs": "module.exports = 1;",
    "node_modules/esm/index.js": "export default { version: 1 };",
    "node_modules/cjs/index.js": 'module.exports = require("inner");',
    "node_modules/inner/index.js": "module.exports = { version: 1 };",
  });
  const reload = async () => (await importTypeScript(project.path("main.ts"))).default;
  const first = await reload();
  project.write({ "a.cjs": "module.exports = 2;" });
  const second = await reload();
  expect(second.map((each, index) => each === first[index])).toEqual([false, true, true]);
  project.write({
    "node_modules/esm/index.js": "export default { version: 2 };",
    "node_modules/inner/index.js": "module.exports = { version: 2 };",
  });
  expect(await reload()).toEqual([2, { version: 2 }, { version: 2 }]);
});
