import { expect, test } from "vitest";
import { builtinPlugins } from "../../rules/registry.generated.js";
import { currentCategoryOf, formerCategories, formerCategoriesOf } from "../../schema/former-rules.js";
import { Registry } from "../../workspace/configuration/rules/registry.js";
import { only, sandbox } from "./sandbox.js";

const LOOP = "for (const job of jobs) {\n  await job();\n}\n";
const FOUND = "a.js:2 noAwaitInLoops";

test("the table leads from every former name to a present one, and back", () => {
  const { categories } = new Registry(builtinPlugins, []);
  expect(formerCategories().filter((former) => categories.has(former))).toEqual([]);
  expect(formerCategories().filter((former) => !categories.has(currentCategoryOf(former)))).toEqual([]);
  expect(currentCategoryOf("lint/nursery/useMaxParams")).toBe("lint/complexity/useMaxParams");
  expect(currentCategoryOf("constructor")).toBe("constructor");
  expect(formerCategoriesOf("lint/correctness/noDuplicateVariableNames")).toEqual([
    "lint/nursery/noDuplicateVariableNames",
    "lint/nursery/useUniqueVariableNames",
  ]);
  expect(formerCategoriesOf("lint/style/useConst")).toEqual([]);
});

test("former names work in extended files, overrides and nested configurations, with one notice", async () => {
  const project = sandbox({
    "base.json": only({ nursery: { useMaxParams: { level: "warn", options: { max: 1 } } } }),
    "biome.json": {
      extends: ["./base.json"],
      linter: { rules: { complexity: { useMaxParams: "error" } } },
      overrides: [{ includes: ["a.js"], linter: { rules: { nursery: { noAwaitInLoop: "warn" } } } }],
    },
    "inner/biome.json": { extends: "//", linter: { rules: { nursery: { useMaxParams: "info" } } } },
    "a.js": LOOP,
    "b.js": `function pair(x, y) {}\n${LOOP}`,
    "inner/c.js": "function pair(x, y) {}",
  });
  expect(await project.lint()).toEqual([
    `${FOUND} warn`,
    "b.js:1 useMaxParams error",
    "inner/c.js:1 useMaxParams info",
  ]);
  const { notices, layers } = (await project.open()).project;
  expect(JSON.stringify(layers.map(({ configuration }) => configuration))).not.toMatch(/nursery":\{"/);
  expect(notices).toMatchObject([
    {
      severity: "info",
      message:
        "These rules have new names: `nursery/noAwaitInLoop` is `performance/noAwaitInLoops`, `nursery/useMaxParams` is `complexity/useMaxParams`.",
    },
  ]);
});

test.each([
  [{ nursery: { noAwaitInLoop: "error" }, performance: { noAwaitInLoops: "info" } }, [`${FOUND} info`]],
  [{ performance: { noAwaitInLoops: "off" }, nursery: { noAwaitInLoop: "error" } }, []],
  [{ performance: "off", nursery: { noAwaitInLoop: "error" } }, [`${FOUND} error`]],
  [{ performance: "warn", nursery: { noAwaitInLoop: "off" } }, ["a.js:4 noDelete warn"]],
])("a former name beside %j", async (rules, findings) => {
  const project = sandbox({ "biome.json": only(rules), "a.js": `${LOOP}delete jobs.last;` });
  expect(await project.lint()).toEqual(findings);
});

test("a rule that joins a group with a level does not switch on the group's rules of a domain", async () => {
  const project = sandbox({
    "biome.json": only({ suspicious: "warn", nursery: { noUselessBackrefInRegex: "off" } }),
    "a.js": "it.only('runs', () => {});\ndebugger;",
  });
  expect((await project.lint()).filter((line) => /Focused|Debugger/.test(line))).toEqual(["a.js:2 noDebugger warn"]);
});

test("a mistake under a former name is shown where it is written", async () => {
  const withRule = (rule: string) =>
    sandbox({ "biome.json": `{ "linter": { "rules": { "nursery": {\n${rule} } } } }` });
  expect(await withRule('"useMaxParams": { "level": "on", "options": { "mx": 1 } }').mistakes()).toEqual([
    "biome.json:2:47 `linter.rules.nursery.useMaxParams.options` has no key `mx`. Did you mean `max`?",
  ]);
  expect(await withRule('"useSortedClasses": { "level": "on", "options": { "functions": 1 } }').mistakes()).toEqual([
    "biome.json:2:64 `functions` must be an array of strings.",
  ]);
});

test.each(["noAwaitInLoop", "nursery/noAwaitInLoop", "lint/nursery/noAwaitInLoop"])("the selector %s", async (name) => {
  const project = sandbox({ "biome.json": only({ performance: { noAwaitInLoops: "warn" } }), "a.js": LOOP });
  expect(await project.lint({ only: [name] })).toEqual([`${FOUND} warn`]);
  expect(await project.lint({ skip: [name] })).toEqual([]);
  expect((await project.open({ skip: [name] })).notices).toHaveLength(1);
  expect((await project.open({ only: ["useMaxParams"] })).notices).toEqual([]);
});

test("comments of every form suppress under a former name, and are not called unused", async () => {
  const former = "lint/nursery/noAwaitInLoop: in turn";
  const project = sandbox({
    "biome.json": only({ performance: { noAwaitInLoops: "warn" } }),
    "file.js": `// biome-ignore-all ${former}\n${LOOP}`,
    "idle.js": `// biome-ignore ${former}\nrest();\n// biome-ignore lint/nursery/useAnchorHref: gone\nrest();`,
    "line.js": `for (;;) {\n  // biome-ignore ${former}\n  await job();\n}\n${LOOP}`,
    "range.js": `// biome-ignore-start ${former}\n${LOOP}// biome-ignore-end lint/performance/noAwaitInLoops: done\n${LOOP}`,
  });
  expect(await project.lint()).toEqual(["line.js:6 noAwaitInLoops warn", "range.js:7 noAwaitInLoops warn"]);
});

test("a removed rule counts as absent, and a removed key is passed over", async () => {
  const project = sandbox({
    "biome.json": only(
      { nursery: { useAnchorHref: "error" } },
      { javascript: { parser: { gritMetavariables: true } } },
    ),
  });
  expect(project.run("lint .")).toMatchObject({ status: 0, stderr: expect.stringContaining("useAnchorHref") });
});

test("the former options of the Tailwind rules move to the tailwind section", async () => {
  const sorted = (options: object) => ({ nursery: { useSortedClasses: { level: "warn", fix: "safe", options } } });
  const project = sandbox({
    "biome.json": only(sorted({ attributes: ["tone"], functions: ["join", "styled.*"] }), {
      tailwind: { mergeFunctions: ["mix"] },
      overrides: [{ includes: ["ui/**"], linter: { rules: sorted({ attributes: null, functions: ["tv"] }) } }],
    }),
  });
  const { configuration } = (await project.open()).project;
  expect(configuration.tailwind).toEqual({
    attributes: ["class", "className", "tone"],
    mergeFunctions: ["mix", "join", "styled"],
    variantFunctions: ["tv"],
  });
  expect(configuration.linter?.rules?.nursery).toEqual({
    useTailwindSortedClasses: { level: "warn", fix: "safe", options: {} },
  });
});
