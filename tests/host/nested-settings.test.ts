import { describe, expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

describe.each([{ extends: "//" }, { root: false }])("under %j", (nested) => {
  test.each([
    ["linter", "lint/suspicious/noDebugger"],
    ["assist", "assist/source/organizeImports"],
    ["formatter", "format"],
  ])("the root's %s.includes holds beside the nested one", async (tool, category) => {
    const source = 'import z from "z";\nimport y from "y";\ndebugger  ;\nz(y);\n';
    const project = sandbox({
      "biome.json": { [tool]: { includes: ["**", "!web/vendor"] } },
      "web/biome.json": { ...nested, [tool]: { includes: ["**", "!built"] } },
      "web/vendor/lib.js": source,
      "web/built/out.js": source,
      "web/main.js": source,
    });
    const found = await project.process({ lint: true, assist: true, format: true });
    const files = found.filter((each) => each.category === category).map(({ file }) => file);
    expect(files.filter((file) => file.endsWith(".js"))).toEqual(["web/main.js"]);
  });
});

test("json.parser does not govern the configurations themselves", async () => {
  const project = sandbox({
    "biome.jsonc": '// Strict.\n{ "json": { "parser": { "allowComments": false, "allowTrailingCommas": false } }, }',
    "ecotone.jsonc": "// Ours.\n{}",
    "web/biome.jsonc": '// Nested.\n{ "extends": "//", }',
    "web/not-biome.jsonc": "// Data.\n{}",
  });
  expect(await project.lint()).toEqual(["web/not-biome.jsonc:1 parse error"]);
});

test("an extended file may have comments unless it is a .json file", async () => {
  const project = sandbox({
    "biome.json": { extends: ["./team.biomerc"] },
    "team.biomerc": '// Shared.\n{ "formatter": { "lineWidth": 99 }, }',
  });
  expect((await project.open()).project.configuration.formatter).toEqual({ lineWidth: 99 });
});
