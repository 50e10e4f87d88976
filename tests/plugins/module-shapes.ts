/** Small programs whose main.mjs exports what it has seen. Node says what that is to be. */
export const SHAPES: Record<string, Record<string, string>> = {
  "a local named exports": {
    "main.mjs": 'import { read } from "./a.mjs"; export default read();',
    "a.mjs": "export const SIZE = 3; export function read() { const exports = []; return [exports, SIZE]; }",
  },
  "top-level variables named as in CommonJS": {
    "main.mjs": `const module = 1, exports = 2, require = 3, __dirname = 4;
      export default [module, exports, require, __dirname];`,
  },
  "asking for the variables of CommonJS": {
    "main.mjs": "export default [typeof require, typeof module, typeof exports, typeof __dirname, typeof this];",
  },
  "a barrel in a cycle": {
    "main.mjs":
      'import { x } from "./x.mjs"; import * as all from "./all.mjs"; export default [x(), Object.keys(all)];',
    "all.mjs": 'export * from "./x.mjs"; export * from "./y.mjs";',
    "x.mjs": 'import { y } from "./all.mjs"; export const x = () => y;',
    "y.mjs": "export const y = 7;",
  },
  "a function that is called before its module has run": {
    "main.mjs": 'import { early } from "./a.mjs"; export function hoisted() { return 5; } export default early;',
    "a.mjs": 'import { hoisted } from "./main.mjs"; export const early = hoisted();',
  },
  "a constant that is read before its module has run": {
    "main.mjs": 'import "./a.mjs"; export const late = 1;',
    "a.mjs": 'import { late } from "./main.mjs"; late.toFixed();',
  },
  "live bindings": {
    "main.mjs": 'import { count, raise } from "./b.mjs"; const first = count; raise(); export default [first, count];',
    "b.mjs": 'export { count, raise } from "./a.mjs";',
    "a.mjs": "export let count = 0; export const raise = () => ++count;",
  },
  "a name that is not exported": {
    "main.mjs": 'import { absent } from "./a.mjs"; export default absent;',
    "a.mjs": "export const present = 1;",
  },
  "a name that is passed on and not exported": {
    "main.mjs": 'import * as a from "./b.mjs"; export default a.absent;',
    "b.mjs": 'export { absent } from "./a.mjs";',
    "a.mjs": "export const present = 1;",
  },
  "a default that is not exported": {
    "main.mjs": 'import absent from "./a.mjs"; export default absent;',
    "a.mjs": "export const present = 1;",
  },
  "a name that two stars export": {
    "main.mjs": 'import * as all from "./all.mjs"; export default Object.keys(all);',
    "all.mjs": 'export * from "./a.mjs"; export * from "./b.mjs"; export * as inner from "./a.mjs";',
    "a.mjs": "export const both = 1, first = 1; export default 1;",
    "b.mjs": "export const both = 2;",
  },
  "an assignment to an import": {
    "main.mjs": 'import * as a from "./a.mjs"; a.value = 2; export default a.value;',
    "a.mjs": "export let value = 1;",
  },
  "an imported function's this, and a quoted name": {
    "main.mjs": 'import { "my self" as self } from "./a.mjs"; export default [typeof self(), typeof self``];',
    "a.mjs": 'function self() { return this; } export { self as "my self" };',
  },
  "the order of evaluation, with await and CommonJS": {
    "main.mjs": `import log from "./log.cjs"; log.push("main"); import "./slow.mjs"; import "./c.cjs"; import "./quick.mjs";
      export default log;`,
    "log.cjs": "module.exports = [];",
    "slow.mjs": 'import log from "./log.cjs"; log.push("slow begins"); await 0; log.push("slow ends");',
    "c.cjs": 'require("./log.cjs").push("commonjs");',
    "quick.mjs": 'import log from "./log.cjs"; log.push("quick");',
  },
  "dynamic imports": {
    "main.mjs": `import * as a from "./a.mjs"; const name = "a";
      const failure = await import("./absent.mjs").catch(({ code }) => code);
      export default [(await import("./" + name + ".mjs")) === a, (await import("./a.mjs?again")) === a, failure];`,
    "a.mjs": "export const a = 1;",
  },
  "import.meta": {
    "main.mjs": `#!/usr/bin/env node
      const { url, dirname, filename, resolve } = import.meta;
      const here = new URL(".", url).href;
      export default [/main\\.m[jt]s$/.test(url), filename.startsWith(dirname), resolve("./x y").replace(here, ""), resolve("fs")];`,
  },
  "a path with a space": {
    "main.mjs": 'import a from "./a b.mjs"; import b from "./a%20b.mjs"; export default a === b;',
    "a b.mjs": "export default {};",
  },
  "Node's own modules": {
    "main.mjs": `import fs, { existsSync, promises } from "node:fs"; import * as path from "path"; import { platform } from "process";
      import { exec } from "node:child_process"; import { promisify } from "node:util";
      export default [existsSync === fs.existsSync, promises === fs.promises, typeof fs.realpathSync.native, path.sep,
        platform, typeof exec[promisify.custom], (await import("data:text/javascript,export default 4")).default];`,
  },
  "the names of a CommonJS module": {
    "main.mjs": `import whole, { one, two } from "./a.cjs"; import compiled from "./compiled.cjs";
      export default [whole, one, two, compiled];`,
    "a.cjs": 'exports.one = 1; module.exports = { ...exports, ...require("./b.cjs") }; exports.one = 1;',
    "b.cjs": "exports.two = 2;",
    "compiled.cjs": 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 3;',
  },
  "a name that a CommonJS module lacks": {
    "main.mjs": 'import { absent } from "./a.cjs"; export default absent;',
    "a.cjs": "exports.present = 1;",
  },
  "CommonJS in a cycle, sloppy, and with a return": {
    "main.mjs": 'export { default } from "./a.cjs";',
    "a.cjs": `exports.early = 010; exports.seen = require("./b.cjs"); exports.isThis = this === exports;
      return; exports.late = 1;`,
    "b.cjs": 'module.exports = { ...require("./a.cjs") };',
  },
  "CommonJS that requires and imports an ES module": {
    "main.mjs": 'import a from "./a.cjs"; export default await a;',
    "a.cjs": 'module.exports = Promise.all([require("./b.mjs").read(), import("./c.mjs").then((c) => c.default)]);',
    "b.mjs": `import c from "./c.mjs"; export const SIZE = 3; const module = "exports", require = "require";
      export function read() { const exports = []; return [exports, SIZE, module, require, c]; }`,
    "c.mjs": "export default typeof import.meta.url;",
  },
  "JSON, imported and required": {
    "main.mjs": `import data from "./a.json" with { type: "json" }; import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      const isShared = require("./a.json") === data;
      delete require.cache[require.resolve("./a.json")];
      export default [data, isShared, require("./a.json") === data];`,
    "a.json": '\ufeff{ "default": 1, "a-b": [2] }',
  },
  "a require that fails and is tried again": {
    "main.mjs": 'export { default } from "./a.cjs";',
    "a.cjs": `module.exports = ["./absent.cjs", "./b.cjs", "./b.cjs"].map((name) => {
      try { return require(name); } catch (error) { return error.code; } });`,
    "b.cjs": 'exports.half = 1; throw Object.assign(new Error("no"), { code: "OWN" });',
  },
  "a package's own names and conditions": {
    "main.mjs":
      'import a from "#a"; import b from "./b.cjs"; import c from "./c.js"; export default [a, b, c, globalThis.isStrict];',
    "package.json": '{ "type": "module", "imports": { "#a": { "import": "./a.mjs", "require": "./a.cjs" } } }',
    "a.mjs": 'import "./bare.js"; export default "imported";',
    "a.cjs": 'module.exports = "required";',
    "b.cjs": 'module.exports = require("#a");',
    "c.js": "export default 3;",
    "bare.js": "globalThis.isStrict = this === undefined;",
  },
  "an ES module in a package that does not say so": {
    "main.mjs": 'export { default } from "./a.js";',
    "a.js": 'import { sep } from "node:path"; export default sep;',
  },
};
