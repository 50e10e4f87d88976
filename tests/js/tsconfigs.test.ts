import { fileTypes } from "ecotone/js";
import { describe, expect, test } from "vitest";
import { joinNotices } from "../../workspace/service-notices.js";
import { temporaryProject } from "./temporary-project.js";

const on = (version, more = {}) => ({ "package.json": { devDependencies: { typescript: version, ...more } } });
const options = (compilerOptions, rest = {}) => ({ "tsconfig.json": { compilerOptions, ...rest } });
const STORE = { "src/store.ts": "export const load = async () => 1;" };
const RUNNER = { "node_modules/@types/runner/index.d.ts": "declare function run(): Promise<number>;" };
const NULLABLE = "declare const size: number | null; export {}; size";

/** The type of the last statement of each text, and the notices. */
function check(files, texts) {
  const { open, host } = temporaryProject({ ...files, ...texts });
  const types = Object.keys(texts).map((name) => {
    const file = open(name);
    return file.get(fileTypes).textOf(file.root.body.at(-1).expression);
  });
  return { types, notices: joinNotices(host.notices.values()).map(({ message }) => message) };
}

describe("a promise stays a promise", () => {
  const fromStore = (specifier) => `import { load } from "${specifier}"; load()`;
  const callable = {
    "node_modules/wait/index.d.ts":
      "declare function wait(): Promise<number>; declare namespace wait {} export = wait;",
  };
  test.each([
    ["under baseUrl", options({ baseUrl: "src" }), { "a.ts": fromStore("store") }],
    [
      "through paths under baseUrl",
      options({ baseUrl: "src", paths: { "~/*": ["*"] } }),
      { "a.ts": fromStore("~/store") },
    ],
    [
      "under the baseUrl of a base",
      { ...options({}, { extends: "./config/base" }), "config/base.json": { compilerOptions: { baseUrl: "../src" } } },
      { "a.ts": fromStore("store") },
    ],
    ["without a list of types", { ...options({}), ...RUNNER }, { "a.ts": "run()" }],
    [
      "from the types that a package of a monorepo names",
      {
        "app/tsconfig.json": { compilerOptions: { types: ["runner/globals"] } },
        "app/node_modules/runner/globals.d.ts": Object.values(RUNNER)[0],
      },
      { "app/a.ts": "run()" },
    ],
    [
      "from typeRoots",
      {
        ...options({ typeRoots: ["typings"] }, { include: ["a.ts"] }),
        "typings/x/index.d.ts": Object.values(RUNNER)[0],
      },
      { "a.ts": "run()" },
    ],
    [
      "from a path that a package does not export, under node resolution",
      {
        ...options({ module: "commonjs" }),
        "node_modules/db/package.json": { exports: { ".": "./index.js" } },
        "node_modules/db/inner.d.ts": "export function load(): Promise<number>;",
      },
      { "a.ts": fromStore("db/inner") },
    ],
    [
      "from a namespace that is called, without esModuleInterop",
      { ...options({}), ...callable, "b.ts": 'import * as wait from "wait"; export const done = wait();' },
      { "a.ts": 'import * as wait from "wait"; wait()', "c.ts": 'import { done } from "./b"; done' },
    ],
    [
      "in excluded files, with the project's aliases and globals",
      {
        ...options({ paths: { "#/*": ["./src/*"] }, types: [] }, { exclude: ["**/*.test.ts"] }),
        ...RUNNER,
        "src/setup.ts": "export {}; declare global { function boot(): Promise<number> }",
      },
      { "src/a.test.ts": fromStore("#/store"), "src/b.test.ts": "boot()", "src/c.test.ts": "run()" },
    ],
    [
      "in files that are not included",
      options({ baseUrl: "." }, { include: ["src"] }),
      {
        "a.config.ts": fromStore("src/store"),
        "tools/a.js": fromStore("src/store"),
        "tools/.b.ts": fromStore("src/store"),
      },
    ],
    [
      "in a file that only a parent includes",
      { ...options({ baseUrl: "src" }), "app/tsconfig.json": { include: ["lib"] }, "app/lib/b.ts": "" },
      { "app/a.ts": fromStore("store") },
    ],
    [
      "in a file that only the tsconfig for tests includes",
      { ...options({}, { include: ["src"] }), "tsconfig.test.json": { compilerOptions: { baseUrl: "src" } } },
      { "test/a.ts": fromStore("store") },
    ],
    [
      "in a file beside those of a referenced project",
      {
        ...options({}, { files: [], references: [{ path: "./tsconfig.a.json" }, { path: "./tsconfig.b.json" }] }),
        "tsconfig.a.json": { include: ["tools"] },
        "tools/b.ts": "",
        "tsconfig.b.json": { compilerOptions: { baseUrl: "src" }, include: ["src"], exclude: ["**/*.test.ts"] },
      },
      { "src/deep/a.test.ts": fromStore("store") },
    ],
    [
      "through a referenced project that has a baseUrl and is not built",
      {
        "app/tsconfig.json": { references: [{ path: "../src" }] },
        "src/tsconfig.json": { compilerOptions: { composite: true, baseUrl: ".", outDir: "out" } },
        "src/index.ts": 'export * from "store";',
      },
      { "app/a.ts": fromStore("../src/out") },
    ],
  ])("%s", (_, files, texts) => {
    const types = Object.keys(texts).map(() => "Promise<number>");
    expect(check({ ...on("^5.4.0"), ...STORE, ...files }, texts)).toEqual({ types, notices: [] });
  });
});

test.each([
  ["declares 5", on("~5.9.2"), "number"],
  ["declares 6", on("^6.0.0"), "number | null"],
  [
    "has 5 from a catalog",
    { ...on("catalog:"), "node_modules/typescript/package.json": { version: "5.8.3" } },
    "number",
  ],
  [
    "has 7 from a catalog",
    { ...on("catalog:"), "node_modules/typescript/package.json": { version: "7.0.1" } },
    "number | null",
  ],
  ["names none, and has an option that went with 5", options({ moduleResolution: "node" }), "number"],
  ["names none", {}, "number | null"],
])("an absent `strict` follows the version of a project that %s", (_, files, type) => {
  expect(check({ ...options({}), ...files }, { "a.ts": NULLABLE }).types).toEqual([type]);
});

test("TypeScript 6 loads no types that are not named, and the globals of a left-out file stay out", () => {
  const files = { ...on("^6.0.0"), ...options({}, { include: ["src"] }), ...RUNNER };
  const texts = { "test/a.d.ts": "declare const late: 1; late", "src/a.ts": "run()", "src/b.ts": "late" };
  expect(check(files, texts).types).toEqual(["1", "any", "any"]);
});

test("a tsconfig extends its base as that is written, whichever is used first", () => {
  const files = {
    ...on("^5.0.0"),
    ...options({ baseUrl: "." }, { include: ["a.ts"] }),
    "app/tsconfig.json": { extends: "../tsconfig.json", compilerOptions: { baseUrl: "lib" }, include: ["."] },
    "name.ts": "export const name = 1;",
    "app/lib/name.ts": "export const name = 2;",
  };
  const text = 'import { name } from "name"; name';
  expect(check(files, { "a.ts": text, "app/a.ts": text }).types).toEqual(["1", "2"]);
});

test("a namespace that is called stays callable after an edit", () => {
  const { open } = temporaryProject({
    ...options({ esModuleInterop: false }),
    "node_modules/twice/index.d.ts": "declare function twice<T>(value: T): [T, T]; export = twice;",
    "a.ts": "export {};",
  });
  const typeAfter = (call) => {
    const file = open("a.ts", `import * as twice from "twice"; ${call}`);
    return file.get(fileTypes).textOf(file.root.body.at(-1).expression);
  };
  expect(["twice(1)", "twice(true)", "twice(true)"].map(typeAfter)).toEqual([
    "[number, number]",
    "[boolean, boolean]",
    "[boolean, boolean]",
  ]);
});

test.each([
  ["no tsconfig", {}, "1", /finds no tsconfig\.json/],
  [
    "a broken tsconfig",
    { "tsconfig.json": '{ "compilerOptions": { "strict": true ' },
    "1",
    /part of tsconfig\.json: '}' expected/,
  ],
  ["a broken base", { ...options({}, { extends: "./base" }), "base.json": "{ [" }, "1", /part of base\.json: /],
  ["a missing base", options({}, { extends: "@acme/base" }), "1", /part of tsconfig\.json: .*'@acme\/base' not found/],
  ["a removed option", options({ keyofStringsOnly: true }), "1", /no longer has the option `keyofStringsOnly`/],
  ["classic resolution", options({ moduleResolution: "classic" }), "1", /"classic" of tsconfig\.json/],
  ["types that are missing", options({ types: ["runner"] }), "1", /the types `runner`, which tsconfig\.json names/],
  ["a reference that is missing", options({}, { references: [{ path: "./gone" }] }), "1", /the project gone, which/],
  [
    "packages that another file needs",
    { ...options({}), ...on("^5.0.0", { db: "1", tool: "1", "@types/node": "1" }), "b.ts": 'import "db/inner";' },
    "1",
    /^`@types\/node` of package\.json is not installed\. `db` of package\.json is not installed\.$/,
  ],
  [
    "many imports that lead nowhere",
    options({}),
    [..."abcde"].map((name) => `import ${name} from "./gen/${name}";`).join("") + 1,
    /^The type checker cannot find gen\/a\..* There are 2 more like these\.$/,
  ],
])("one notice tells of %s", (_, files, text, notice) => {
  expect(check(files, { "a.ts": text, "c.ts": text }).notices).toEqual([expect.stringMatching(notice)]);
});

test("no notice tells of what costs no type", () => {
  const files = {
    ...options({ importsNotUsedAsValues: "error", target: "es3" }),
    "node_modules/plain/index.js": "",
    "b.d.ts": 'declare module "virtual:routes";',
  };
  const text = 'import a from "plain"; import b from "virtual:routes"; import c from "./c.svg"; import "./d"; 1';
  expect(check(files, { "a.ts": text }).notices).toEqual([]);
});
