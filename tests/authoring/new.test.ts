import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { newRule } from "../../scaffold/new/new-rule.js";
import type { RuleRequest } from "../../scaffold/new/request.js";
import { templateLanguages, templateQueries } from "../../scaffold/new/templates.js";
import { foldersUnder } from "../../scaffold/project/folders.js";
import { locateProject } from "../../scaffold/project/locate.js";
import { root as packageRoot } from "../../scripts/staleness.js";
import { assertPassing } from "../../testing/assert-passing.js";
import { type Project, project } from "./fixture.js";

async function scaffold({ root }: Project, request: RuleRequest) {
  return newRule(await locateProject(root), request, ({ layout, file }, writer) =>
    assertPassing(layout, [file], writer),
  );
}

const VARIANTS = { Plain: {}, Full: { options: true, fix: "unsafe" }, Assist: { assist: true } } as const;
const templates = templateLanguages().flatMap((language) =>
  templateQueries(language).map((query) => [language, query]),
);

test.each(templates)("the %s template for %s gives rules that type-check and report", async (language, query) => {
  const user = project();
  user.link("node_modules/ecotone", packageRoot);
  for (const [suffix, flags] of Object.entries(VARIANTS)) {
    await scaffold(user, { name: `use${suffix}`, language, query, ...flags });
  }
  expect(user.typeCheck()).toEqual({ status: 0, output: "" });

  const specs = "lint/tests/specs/usePlain/";
  for (const name of user.list().filter((each) => each.startsWith(specs) && !each.endsWith(".snap"))) {
    user.write({ [name.replace(specs, "src/deep/")]: user.read(name) });
  }
  const { status, output } = user.run(["check", "--reporter=concise"]);
  expect(status).toBe(1);
  for (const category of ["lint/local/usePlain", "lint/local/useFull", "assist/local/useAssist"]) {
    expect(output).toMatch(new RegExp(`src/deep/invalid.*${category}`));
  }
  expect(output).not.toMatch(/ (?:lint\/\S+\.\w+|biome\.json):/);
});

test("the plugin is added with the configuration's comments and layout intact", async () => {
  const before = '// Ours.\r\n{\r\n\t"files": { "includes": ["src/**"] } // only these\r\n}\r\n';
  const user = project({ "biome.jsonc": `\uFEFF${before}`, "src/a.js": "oldName();\n" });
  await scaffold(user, { name: "useFoo", plugin: "acme" });
  await scaffold(user, { name: "useBar" });
  expect(user.read("biome.jsonc")).toBe(
    '\uFEFF// Ours.\r\n{\r\n\t"$schema": "./lint/schema.json",\r\n\t"files": { "includes": ["src/**"] }, // only these\r\n\t"plugins": ["./lint"]\r\n}\r\n',
  );
  expect(user.run(["lint"]).output).toMatch(/lint\/acme\/useBar[\s\S]*lint\/acme\/useFoo[\s\S]*/);
});

test("a project that depends on Biome gets an ecotone.json, and Biome skips the specs too", async () => {
  const manifest = JSON.stringify({ devDependencies: { "@biomejs/biome": "2.6.11" } });
  const user = project({ "package.json": manifest, "biome.json": "{}\n" });
  await scaffold(user, { name: "useFoo" });
  expect(user.read("biome.json")).toBe("{}\n");
  expect(parse(user.read("ecotone.json")).plugins).toEqual(["./lint"]);
  user.write({ "lint/tests/specs/useFoo/invalid.js": "debugger;\n" });
  expect(user.node(`${packageRoot}/node_modules/@biomejs/biome/bin/biome`, ["check", "lint"]).status).toBe(0);
});

test.each([
  [{ name: "foo" }, "is not a rule's name"],
  [{ name: "nothing" }, "is not a rule's name"],
  [{ name: "use../Foo" }, "is not a rule's name"],
  [{ name: "useTaken" }, "is taken by"],
  [{ name: "useTAKEN" }, "is taken by"],
  [{ name: "useLeftover" }, "is taken by"],
  [{ name: "useConst" }, "built-in group `style`"],
  [{ name: "useFoo", language: "rust" }, "no language `rust`"],
  [{ name: "useFoo", language: "css", query: "semantic" }, "no query `semantic` for css"],
  [{ name: "useFoo", plugin: "other" }, "this project's plugins: local"],
])("refuses %j and changes nothing", async (request, message) => {
  const user = project({ "lint/rules/useTaken.ts": "", "lint/tests/specs/useLeftover/valid.js": "" });
  const before = user.contents();
  await expect(scaffold(user, request)).rejects.toThrow(message);
  expect(user.contents()).toEqual(before);
});

test.each([
  ["a lint/ folder with another purpose", { "lint/index.ts": "export {};" }],
  ["a configuration that does not parse", { "biome.json": "{ nope" }],
  ["a plugin that does not load, which the last step finds", { "biome.json": '{ "plugins": ["./gone"] }' }],
  ["another rule that is broken", { "lint/rules/noBroken.ts": "(", "lint/tests/specs/noBroken/valid.js": "" }],
])("leaves nothing behind after %s", async (_title, files) => {
  const user = project(files);
  const before = [user.contents(), foldersUnder(user.root)];
  await expect(scaffold(user, { name: "useFoo", options: true })).rejects.toThrow();
  expect([user.contents(), foldersUnder(user.root)]).toEqual(before);
});

test.each(["style", "plugin", "a b"])("a plugin cannot be named %s", async (plugin) => {
  await expect(scaffold(project(), { name: "useFoo", plugin })).rejects.toThrow("cannot be named");
});

test("a repeated flag is refused", () => {
  expect(project().run(["new", "useFoo", "--fix=safe", "--fix=unsafe"]).output).toContain(
    "`--fix` can be given only once",
  );
});

test("without a terminal, a missing name is an error and not a question", () => {
  expect(project().run(["new"])).toMatchObject({ status: 1, output: expect.stringContaining("Name the rule") });
});

test("in Ecotone's repository a rule starts in nursery, and moves with its specs", async () => {
  const repository = project({ "package.json": '{ "name": "ecotone" }', "rules/shared/none.ts": "" });
  await scaffold(repository, { name: "useFoo", options: true, fix: "safe" });
  const configuration = { linter: { rules: { nursery: { useFoo: { level: "on", options: { names: ["other"] } } } } } };
  repository.write({
    "tests/specs/nursery/useFoo/validSuppressed.js":
      "// should not generate diagnostics\n// biome-ignore lint/nursery/useFoo: kept\nother();\n",
    "tests/specs/nursery/useFoo/validSuppressed.options.json": JSON.stringify(configuration, null, 2),
  });
  expect(repository.run(["move-rule", "useFoo", "style"]).output).toContain("This snapshot is missing");
  expect(repository.run(["test"]).status).toBe(0);
  expect(repository.run(["move-rule", "useFoo", "stile"]).output).toContain("no group `stile`");

  expect(repository.run(["move-rule", "useFoo", "style"]).status).toBe(0);
  expect(foldersUnder(repository.root).join()).not.toContain("nursery");
  expect(repository.read("rules/registry.generated.ts")).toContain("./js/style/useFoo.js");
  expect(repository.read("tests/specs/style/useFoo/invalid.js.snap")).toContain("lint/style/useFoo");
  expect(repository.run(["test"], { env: { CI: "1" } }).output).toContain("3 specs: all passed");
  expect(repository.run(["gen", "--check"]).status).toBe(0);
});
