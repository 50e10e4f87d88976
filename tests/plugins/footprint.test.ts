import { once } from "node:events";
import { cpSync, rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { only, pluginThatRuns, sandbox } from "../host/sandbox.js";

const IMPORTS = `import fs, { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
  import { createRequire } from "node:module";
  console.log("loaded");`;

/** A project whose rule reports the name that `expression` gives. */
function projectWith(expression, above, files) {
  return sandbox({
    "biome.json": only({}, { plugins: ["./lint/index.ts"] }),
    "lint/index.ts": pluginThatRuns(`({ node }) => node.name === ${expression}`, `${IMPORTS} ${above}`),
    "node_modules/.keep": "",
    "src/a.js": "one;\ntwo;",
    "src/b.js": "one;\ntwo;",
    ...files,
  });
}

function lint(project, options = {}, paths = "src") {
  const { stdout, stderr } = project.run(`lint ${paths} --reporter=json`, options);
  const names = JSON.parse(stdout).diagnostics.map(
    ({ location, message }) => ["one", "two"][location.start?.line - 1] ?? message,
  );
  return { names: names.join(), isLoaded: stderr.includes("loaded") };
}

const FRESH = (name) => ({ names: `${name},${name}`, isLoaded: true });
const CACHED = (name) => ({ names: `${name},${name}`, isLoaded: false });

describe("cached results go, and no plugin code runs until they do, after a change to", () => {
  const library = (main) => ({ "node_modules/outer/index.js": main });
  test.each([
    [
      "an indirect CommonJS dependency",
      ["word", 'import word from "outer";', library('module.exports = require("inner");')],
      (word) => ({ "node_modules/inner/index.js": `module.exports = "${word}";` }),
    ],
    [
      "an indirect ES module",
      ["word", 'import word from "outer";', library('export { default } from "inner";')],
      (word) => ({ "node_modules/inner/index.js": `export default "${word}";` }),
    ],
    [
      "what a library requires only when it is called",
      ["word()", 'import word from "outer";', library('module.exports = () => require("./word.json");')],
      (word) => ({ "node_modules/outer/word.json": `"${word}"` }),
    ],
    [
      "where a package's manifest points",
      [
        'require("outer")',
        "",
        {
          "node_modules/outer/one.js": 'module.exports = "one";',
          "node_modules/outer/two.js": 'module.exports = "two";',
        },
      ],
      (word) => ({ "node_modules/outer/package.json": { main: `${word}.js` } }),
    ],
    [
      "whether a library finds a package",
      [
        "word",
        'import word from "outer";',
        library('try { module.exports = require.resolve("two") && "two"; } catch { module.exports = "one"; }'),
      ],
      (word) => ({ [`node_modules/${word}/index.js`]: "" }),
    ],
    [
      "JSON from createRequire",
      ["word", 'const word = createRequire(import.meta.url)("./word.json");'],
      (word) => ({ "lint/word.json": `"${word}"` }),
    ],
    ["a file that a rule reads", ['readFileSync("word.txt", "utf8")', ""], (word) => ({ "word.txt": word })],
    [
      "a file that a rule reads once and remembers",
      ['(word ??= fs.readFileSync(new URL("word.txt", import.meta.url), "utf8"))', "let word;"],
      (word) => ({ "lint/word.txt": word }),
    ],
    [
      "a file that is awaited at load",
      ["word", 'const word = await fs.promises.readFile("word.txt", "utf8");'],
      (word) => ({ "word.txt": word }),
    ],
    [
      "a file that a library reads through its copy of fs",
      [
        "word()",
        'import word from "outer";',
        library(`const fs = Object.create(null, Object.getOwnPropertyDescriptors(require("fs")));
          module.exports = () => fs.readFileSync("word.txt", "utf8");`),
      ],
      (word) => ({ "word.txt": word }),
    ],
    [
      "a folder that a rule lists",
      ['readdirSync("words", { recursive: true }).sort().at(-1).slice(-3)', ""],
      (word) => ({ [`words/inner/${word}`]: "" }),
    ],
    ["whether a file exists", ['(existsSync("two") ? "two" : "one")', ""], (word) => ({ [word]: "" })],
    [
      "a file's size",
      ['(statSync("word").size > 0 ? "two" : "one")', ""],
      (word) => ({ word: word === "two" ? word : "" }),
    ],
  ])("%s", (_, [expression, above, files], filesFor) => {
    const project = projectWith(expression, above, { ...files, ...filesFor("one") });
    expect([lint(project), lint(project)]).toEqual([FRESH("one"), CACHED("one")]);
    project.write(filesFor("two"));
    expect([lint(project), lint(project)]).toEqual([FRESH("two"), CACHED("two")]);
  });

  test("a link to an indirect dependency, as pnpm upgrades one", () => {
    const project = projectWith("word()", 'import word from "outer";', {
      ...library('module.exports = () => require("inner");'),
      "node_modules/.store/one/index.js": 'module.exports = "one";',
      "node_modules/.store/two/index.js": 'module.exports = "two";',
    });
    for (const word of ["one", "two"]) {
      rmSync(project.path("node_modules/inner"), { force: true });
      symlinkSync(project.path(`node_modules/.store/${word}`), project.path("node_modules/inner"), "junction");
      expect([lint(project), lint(project)]).toEqual([FRESH(word), CACHED(word)]);
    }
  });

  test("an environment variable that it reads", () => {
    const project = projectWith("process.env.WORD", "");
    const withWord = (WORD, OTHER = "") => lint(project, { env: { WORD, OTHER } });
    expect([withWord("one"), withWord("one", "x"), withWord("two")]).toEqual([
      FRESH("one"),
      CACHED("one"),
      FRESH("two"),
    ]);
  });

  test("the working directory from which it reads", () => {
    const project = projectWith('readFileSync("word.txt", "utf8")', "", { "word.txt": "one", "src/word.txt": "two" });
    expect([lint(project), lint(project, { cwd: "src" }, ".")]).toEqual([FRESH("one"), FRESH("two")]);
  });
});

test.each([
  [
    "starts a process",
    'import { execSync } from "node:child_process"; const word = execSync("echo one").toString().trim();',
  ],
  ["has a library import unseen", 'import outer from "outer"; const word = (await outer).default;'],
])("nothing is cached for a plugin that %s", (_, above) => {
  const project = projectWith("word", above, {
    "node_modules/outer/index.js": 'module.exports = import("./word.mjs");',
    "node_modules/outer/word.mjs": 'export default "one";',
  });
  expect([lint(project), lint(project)]).toEqual([FRESH("one"), FRESH("one")]);
});

test("a changed source loads the plugin, and a moved project or another directory does not", () => {
  const project = projectWith('"one"', "");
  lint(project);
  const moved = sandbox();
  cpSync(project.root, moved.root, { recursive: true });
  expect([lint(moved), lint(moved, { cwd: "src" }, ".")]).toEqual([CACHED("one"), CACHED("one")]);
  moved.write({ "src/b.js": "one;" });
  expect(lint(moved)).toEqual(FRESH("one"));
});

test("a plugin stays one plugin when a further configuration comes to list it", () => {
  const project = projectWith('"one"', "");
  lint(project);
  project.write({ "src/biome.json": { root: false, extends: "//", plugins: ["../lint"] } });
  expect([lint(project), lint(project)]).toEqual([FRESH("one"), CACHED("one")]);
});

test("what only a worker has read counts too", () => {
  const word = `(isMainThread ? waitForWorker() : (fs.writeFileSync("begun", ""), readFileSync("word.txt", "utf8")))`;
  const above = `import { isMainThread } from "node:worker_threads";
    const { existsSync: existsUnseen } = require("module")._load("fs");
    const waitForWorker = () => { while (!existsUnseen("begun")); return "one"; };`;
  const project = projectWith(word, above, { "word.txt": "one" });
  expect(lint(project, {}, "src --threads=2").names).toBe("one,one");
  expect(lint(project)).toEqual(CACHED("one"));
  project.write({ "word.txt": "two" });
  expect(lint(project).isLoaded).toBe(true);
});

test("--watch runs again when a file that a rule has read changes", async () => {
  const project = projectWith('readFileSync("data/word.txt", "utf8")', "", { "data/word.txt": "one" });
  const child = project.start("lint src --watch --reporter=github");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output, { timeout: 20_000 }).toMatch(/Watching/);
  project.write({ "data/word.txt": "two" });
  await expect.poll(() => output, { timeout: 20_000 }).toContain("line=2");
  child.kill();
  await once(child, "exit");
});
