// The rows of docs/compatibility.md that belong to no single rule. The others have cases in their rules' specs.
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { only, sandbox } from "./sandbox.js";

const on = (category, rest) => {
  const [group, name] = category.split("/");
  return only({ [group]: { [name]: "error" } }, rest);
};
const linesOf = async (files) => (await sandbox(files).lint()).map((finding) => finding.replace(/ error$/, ""));

test.each([
  [
    "one fault is one finding",
    "correctness/noSelfAssign",
    { "a.js": "[list.first] = [list.first];" },
    ["a.js:1 noSelfAssign"],
  ],
  [
    "a file that cannot be parsed has one finding",
    "suspicious/noDebugger",
    { "a.js": "debugger;\nif (;\nwhile (;" },
    ["a.js:2 parse"],
  ],
  [
    "a duplicated export is a syntax error",
    "suspicious/noDebugger",
    { "a.js": "const once = 1;\nexport { once, once };" },
    ["a.js:2 parse"],
  ],
  [
    "parameter decorators need no setting",
    "suspicious/noDebugger",
    { "a.ts": "class Service { constructor(@inject store) { debugger; } }" },
    ["a.ts:1 noDebugger"],
  ],
  [
    "a repeated var is one variable, and a use means the nearest declaration",
    "correctness/noUnusedVariables",
    {
      "a.js":
        "var twice;\nvar twice;\nlet hidden;\nexport function read() { return [twice, () => hidden]; let hidden; }",
    },
    ["a.js:3 noUnusedVariables"],
  ],
  [
    "a name that a template uses is used",
    "correctness/noUnusedVariables",
    { "a.vue": "<script setup>\nconst shown = 1;\nconst idle = 2;\n</script>\n<template>{{ shown }}</template>" },
    ["a.vue:3 noUnusedVariables"],
  ],
  [
    "recent CSS names are known",
    "correctness/noUnknownProperty",
    { "a.css": "a {\n  row-rule: none;\n  row-ruler: none;\n}" },
    ["a.css:3 noUnknownProperty"],
  ],
  [
    "typed rules follow the checker",
    "nursery/noFloatingPromises",
    { "a.ts": "declare const tasks: { [Key in 'a' as Uppercase<Key>]: () => Promise<void> };\ntasks.A();" },
    ["a.ts:2 noFloatingPromises"],
  ],
])("%s", async (_row, category, files, expected) => {
  expect(await linesOf({ "biome.json": on(category), ...files })).toEqual(expected);
});

test("a fix keeps comments, and one that could do harm waits for --unsafe", () => {
  const project = sandbox({
    "biome.json": only({ complexity: { noExtraBooleanCast: "error" }, suspicious: { noTsIgnore: "error" } }),
    "a.ts": "// @ts-ignore\nif (!!/* why */ ready) start();\n",
  });
  project.run("lint --write");
  expect(project.read("a.ts")).toBe("// @ts-ignore\nif (ready /* why */) start();\n");
});

test("an exclusion may start with ./", async () => {
  const project = sandbox({ "biome.json": { files: { includes: ["**", "!./dist"] } }, "a.js": "", "dist/b.js": "" });
  expect(await project.sources()).toEqual(["a.js"]);
});

test("a .gitignore with a Latin-1 byte in a comment applies", async () => {
  const vcs = { enabled: true, clientKind: "git", useIgnoreFile: true };
  const ignored = Buffer.from("# g\xe9n\xe9r\xe9\nb.js\n", "latin1");
  expect(await sandbox({ "biome.json": { vcs }, ".gitignore": ignored, "a.js": "", "b.js": "" }).sources()).toEqual([
    "a.js",
  ]);
});

test("the first line of a .gitignore applies after a byte order mark", async () => {
  const vcs = { enabled: true, clientKind: "git", useIgnoreFile: true };
  const project = sandbox({ "biome.json": { vcs }, ".gitignore": "\ufeffb.js\n", "a.js": "", "b.js": "" });
  expect(await project.sources()).toEqual(["a.js"]);
});

test("a broken symbolic link is reported only if it is not excluded", () => {
  const project = sandbox({ "biome.json": { files: { includes: ["**", "!excluded.js"] } }, "a.js": "" });
  for (const name of ["excluded.js", "included.js"]) symlinkSync("nowhere", project.path(name));
  const { output } = project.run("lint");
  expect([output.includes("excluded.js"), output.includes("included.js")]).toEqual([false, true]);
});
