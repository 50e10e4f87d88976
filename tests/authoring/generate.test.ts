import { expect, test } from "vitest";
import { getLanguageService, TextDocument } from "vscode-json-languageservice";
import { generate } from "../../scaffold/generate/generate.js";
import { portablePath } from "../../scaffold/project/folders.js";
import { locateLayouts } from "../../scaffold/project/locate.js";
import { fixTo, INSTALLED_PLUGIN, type Project, pluginProject, ruleSource, WITH_OPTIONS } from "./fixture.js";

async function gen({ root }: Project, check = false) {
  return (await generate(await locateLayouts(root), { check })).map(({ path }) => portablePath(root, path));
}

test("a page shows each example's real diagnostic and fix, and the options", async () => {
  const project = pluginProject({ members: fixTo("fresh") + WITH_OPTIONS });
  await gen(project);
  const page = project.read("lint/docs/noOld.md");
  expect(page).toMatch(/Disallow old\.[\s\S]*`lint\/local\/noOld`[\s\S]*This is old\.[\s\S]*\+ fresh\(\);/);
  expect(page).toContain('| `word` | `string` | `"old"` | The word. |');
  expect(project.read("lint/docs/README.md")).toContain("| [noOld](noOld.md) | Disallow old. |");
});

test("a rule's crash, with the paths of this machine, stays off its page", async () => {
  const project = pluginProject({ members: 'run() { throw new Error("boom"); }' });
  await gen(project);
  expect(project.read("lint/docs/noOld.md")).not.toContain("boom");
});

test("check names what drifted and writes nothing", async () => {
  const project = pluginProject();
  await gen(project);
  expect(await gen(project, true)).toEqual([]);
  project.write({ "lint/rules/noOld.ts": ruleSource().replace("Disallow old.", "Forbid old.") });
  const before = project.contents();
  expect(await gen(project, true)).toEqual(["lint/docs/noOld.md", "lint/docs/README.md", "lint/schema.json"]);
  expect(project.contents()).toEqual(before);
});

test("a checkout with CRLF line ends has not drifted", async () => {
  const project = pluginProject();
  await gen(project);
  for (const [name, text] of Object.entries(project.contents()))
    project.write({ [name]: text.replaceAll("\n", "\r\n") });
  expect(await gen(project, true)).toEqual([]);
});

test("the page of a rule that is gone is removed, and a written page is kept", async () => {
  const project = pluginProject();
  await gen(project);
  project.write({
    "lint/rules/noOld.ts": undefined,
    "lint/rules/noOlder/noOlder.ts": ruleSource().replace('"noOld"', '"noOlder"'),
    "lint/docs/guide.md": "Ours.",
  });
  await gen(project);
  expect(project.list().filter((name) => name.startsWith("lint/docs/"))).toEqual([
    "lint/docs/README.md",
    "lint/docs/guide.md",
    "lint/docs/noOlder.md",
  ]);
});

test("a plugin keeps the name that its author gave it", async () => {
  const project = pluginProject();
  await gen(project);
  project.write({ "lint/index.ts": project.read("lint/index.ts").replace('"local"', '"acme"') });
  await gen(project);
  expect(project.read("lint/docs/noOld.md")).toContain("lint/acme/noOld");
});

test("in the option types, only an option without a default is optional", async () => {
  const project = pluginProject();
  const properties = { limit: { type: "integer", default: 3 }, label: { type: "string" } };
  project.write({ "lint/rule-options/noOld.json": JSON.stringify({ type: "object", properties }) });
  await gen(project);
  expect(project.read("lint/rule-options/generated.ts")).toMatch(/limit: number;\s+label\?: string;/);
});

test.each([
  [{ "lint/rule-options/noOld.json": "{" }, /noOld\.json is not a valid JSON Schema/],
  [{ "lint/rule-options/noOld.json": '{ "type": "thing" }' }, /noOld\.json is not a valid JSON Schema/],
  [{ "lint/rules/helper.ts": "export const a = 1;" }, /helper\.ts has no default export/],
  [{ "lint/rules/noOther.ts": ruleSource() }, /a rule is named like its file/],
  [{ "lint/rules/noOld.ts": "const = ;" }, /noOld\.ts/],
])("a mistake is reported with its file (%#)", async (files, message) => {
  const project = pluginProject();
  project.write(files);
  await expect(gen(project)).rejects.toThrow(message);
});

test("the schema also describes an installed plugin's rules", async () => {
  const project = pluginProject();
  project.write({
    "biome.json": '{ "plugins": ["./lint"], "overrides": [{ "plugins": ["acme-rules"] }] }',
    ...INSTALLED_PLUGIN,
  });
  await gen(project);
  const { rules } = JSON.parse(project.read("lint/schema.json")).definitions;
  expect(JSON.stringify(rules.properties.acme)).toMatch(/noTheirs.*Disallow old\./);
});

test("inside a package, the plugin of its nested configuration is found", async () => {
  const project = pluginProject();
  project.write({
    "app/biome.json": '{ "extends": "//", "plugins": ["./checks"] }',
    "app/checks/index.ts": 'export default definePlugin({ name: "app", rules: [] });',
    "app/checks/rules/noOld.ts": ruleSource(),
  });
  expect((await locateLayouts(project.path("app"))).map(({ pluginName }) => pluginName)).toEqual(["local", "app"]);
});

test("an editor completes and explains built-in rules, the project's own and their options", async () => {
  const project = pluginProject({ members: WITH_OPTIONS });
  await gen(project);
  const service = getLanguageService({});
  const schema = JSON.parse(project.read("lint/schema.json"));
  service.configure({ schemas: [{ uri: "memory:schema", fileMatch: ["*"], schema }] });
  const at = (rules: string) => {
    const text = `{ "linter": { "rules": { ${rules} } } }`;
    const document = TextDocument.create("memory:biome.json", "json", 1, text.replace("|", ""));
    return [document, document.positionAt(text.indexOf("|")), service.parseJSONDocument(document)] as const;
  };
  const labels = async (rules: string) => (await service.doComplete(...at(rules)))?.items.map(({ label }) => label);
  const hover = async (rules: string) => String((await service.doHover(...at(rules)))?.contents).replaceAll("\\", "");

  expect(await labels("|")).toEqual(expect.arrayContaining(["local", "suspicious"]));
  expect(await labels('"local": { | }')).toContain("noOld");
  expect(await labels('"suspicious": { | }')).toContain("noDebugger");
  expect(await labels('"local": { "noOld": { "options": { | } } }')).toEqual(["word"]);
  expect(await hover('"local": { "no|Old": "on" }')).toContain("Disallow old.");
  expect(await hover('"suspicious": { "no|Debugger": "on" }')).toContain("debugger");
  expect(await hover('"local": { "noOld": { "level": "on", "options": { "wo|rd": "a" } } }')).toContain("The word.");

  const [document, , tree] = at('"local": { "noOld": { "level": "on", "options": { "wrod": "a" } } }');
  expect((await service.doValidation(document, tree)).map(({ message }) => message).join()).toContain("wrod");
});
