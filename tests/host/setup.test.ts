import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromIgnoreLine, toGlob, withoutConjunction } from "../../migration/eslint-globs.js";
import { markerPlugin, sandbox } from "./sandbox.js";

test("init writes a configuration that passes check, once", () => {
  const project = sandbox({ ".gitignore": "out", "dist/a.js": "debugger", "out/a.js": "debugger" });
  expect(["init", "check"].map((args) => project.run(args).status)).toEqual([0, 0]);
  const { $schema } = JSON.parse(project.read("biome.json"));
  expect(existsSync(new URL($schema.replace("./node_modules/ecotone", "../.."), import.meta.url))).toBe(true);
  expect(project.run("init --jsonc")).toMatchObject({ status: 1, stderr: expect.stringContaining("already has") });
});

test("inspect config says which layer set what", () => {
  const project = sandbox({
    "base.json": {
      files: { includes: ["**"] },
      formatter: { lineWidth: 100, indentWidth: 4 },
      linter: { rules: { suspicious: { noDoubleEquals: { level: "error", options: { ignoreNull: false } } } } },
    },
    "biome.json": {
      extends: ["./base.json"],
      files: { includes: ["!dist"] },
      overrides: [
        {
          includes: ["*.ts"],
          formatter: { lineWidth: 60 },
          linter: { rules: { suspicious: { noDoubleEquals: "info" } } },
        },
      ],
    },
  });
  const lines = (args: string) =>
    project
      .run(`inspect config ${args}`)
      .stdout.split("\n")
      .map((line) => line.trim().replace(/ +/g, " "));
  expect(lines("--path=a.ts")).toEqual(
    expect.arrayContaining([
      'files.includes ["**","!dist"] base.json, biome.json',
      "formatter.lineWidth 60 biome.json overrides[0]",
      "formatter.indentWidth 4 base.json",
      'linter.rules.suspicious.noDoubleEquals.level "info" biome.json overrides[0]',
      "linter.rules.suspicious.noDoubleEquals.options.ignoreNull false base.json",
      "lint/suspicious/noDebugger error recommended",
      "lint/suspicious/noDoubleEquals info named in biome.json overrides[0]",
    ]),
  );
  expect(lines("formatter.lineWidth")).toEqual(["formatter.lineWidth", "formatter.lineWidth 100 base.json", ""]);
  expect(lines("--path=dist/a.ts").join()).toContain("It is left out");
});

describe("migrate eslint", () => {
  const FLAT = `export default [
    { ignores: ["build/", "**/*.+(min).js"] },
    { files: ["**/*.ts"], rules: { "no-var": "off" } },
    { rules: { "no-debugger": 1, "no-var": "error", "prefer-const": ["error", { destructuring: "all" }], "no-such": 2, "not-on": 0 } },
    [{ languageOptions: { globals: { APP: "readonly", window: false } } }],
    { files: ["test/**/*.[jt]s"], ignores: ["test/e2e/**"], rules: { "no-debugger": "off" } },
  ];`;

  test("shows the change and lists what it leaves out; --write applies it and keeps comments", () => {
    const original = '{\n\t// Ours.\n\t"linter": { "rules": { "recommended": true } }\n}\n';
    const project = sandbox({ "eslint.config.mjs": FLAT, "biome.jsonc": original });
    const { stdout } = project.run("migrate eslint");
    expect(stdout).toMatch(
      /\+ .*"noDebugger": "warn".*corresponds to these:\n {2}- no-such\n\n.*named:\n {2}- prefer-const: destructuring\n.*min/s,
    );
    expect(project.read("biome.jsonc")).toBe(original);

    project.run("migrate eslint --write");
    const written = project.read("biome.jsonc");
    expect(JSON.parse(written.replace("// Ours.", ""))).toEqual({
      linter: {
        rules: { preset: "none", style: { useConst: "error" }, suspicious: { noDebugger: "warn", noVar: "error" } },
      },
      files: { includes: ["**", "!build"] },
      javascript: { globals: ["APP"] },
      overrides: [
        { includes: ["test/**/*.{j,t}s", "!test/e2e/**"], linter: { rules: { suspicious: { noDebugger: "off" } } } },
      ],
    });
    project.run("migrate eslint --write");
    expect(project.read("biome.jsonc")).toBe(written);
    expect(written).toContain("// Ours.");
  });

  test("a comment stays behind the setting that it is about", () => {
    const original =
      '{\n\t"linter": {\n\t\t"rules": {\n\t\t\t"recommended": true // The preset.\n\t\t}\n\t} // The linter.\n}\n';
    const project = sandbox({ "eslint.config.mjs": FLAT, "biome.jsonc": original });
    project.run("migrate eslint --write");
    expect(project.read("biome.jsonc")).toMatch(
      /"preset": "none", \/\/ The preset\.\n.*\n\t}, \/\/ The linter\.\n\t"files"/s,
    );
  });

  test("reads .eslintrc with what it extends, and puts a plugin's rules into ecotone.json", async () => {
    const project = sandbox({
      ".eslintrc.json":
        '// Old.\n{ "extends": ["team", "plugin:mark/all", "absent"], "overrides": [{ "files": "*.cjs", "rules": { "no-var": 0 } }] }',
      ".eslintignore": "# Built.\nvendor/\n",
      "node_modules/eslint-config-team/index.js": 'module.exports = { rules: { "no-var": "warn" } };',
      "node_modules/eslint-plugin-mark/index.js": 'exports.configs = { all: { rules: { "mark/none": 2 } } };',
      "biome.json": {},
      "ecotone.json": { plugins: ["./acme.ts"] },
      "acme.ts": markerPlugin('sources: [{ tool: "eslint", rule: "mark/none" }],'),
      "a.js": "var a;\nmarker;\ndebugger;",
      "src/a.cjs": "var a;",
      "src/vendor/a.js": "var a;",
    });
    expect(project.run("migrate eslint --write").stdout).toMatch(/cannot be loaded.*\n {2}- absent\n/);
    expect(await project.lint()).toEqual(["a.js:1 noVar warn", "a.js:2 noMarker error"]);
    expect(project.read("biome.json")).not.toContain("acme");
  });

  test("carries over the options that a rule accepts, and names the others", () => {
    const project = sandbox({
      "eslint.config.mjs": `export default [
        { rules: { "no-console": [1, { allow: ["warn"] }], "no-bitwise": [2, { allow: /x/ }], eqeqeq: [2, "smart"] } },
        { rules: { "@typescript-eslint/no-floating-promises": [1, { ignoreVoid: false, ignoreIIFE: "no", loud: 1 }] } },
        { files: ["cli/**"], rules: { "no-console": [1, { allow: ["log"] }] } },
        { files: ["test/**"], rules: { "@typescript-eslint/no-floating-promises": [1, {}] } },
        { files: ["jobs/**"], rules: { "@typescript-eslint/no-floating-promises": 2 } },
        { rules: { "no-console": "error" } },
      ];`,
      "biome.json": { linter: { rules: { suspicious: { noConsole: "info" } } } },
    });
    expect(project.run("migrate eslint --include-nursery --write").stdout).toContain(
      ["@typescript-eslint/no-floating-promises: ignoreIIFE, loud", 'eqeqeq: "smart"', "no-bitwise: allow"].join(
        "\n  - ",
      ),
    );
    const { linter, overrides } = JSON.parse(project.read("biome.json"));
    expect(linter.rules).toEqual({
      preset: "none",
      nursery: { noFloatingPromises: { level: "warn", options: { ignoreVoid: false } } },
      suspicious: {
        noBitwiseOperators: "error",
        noConsole: { level: "error", options: { allow: ["warn"] } },
        noDoubleEquals: "error",
      },
    });
    expect(overrides.map((override: { linter: { rules: object } }) => override.linter.rules)).toEqual([
      { suspicious: { noConsole: { level: "error", options: { allow: ["log"] } } } },
      { nursery: { noFloatingPromises: { level: "warn", options: {} } } },
      { nursery: { noFloatingPromises: { level: "error", options: { ignoreVoid: false } } } },
    ]);
  });

  test("takes the typed counterpart, and keeps what Biome would reject out of biome.json", () => {
    const project = sandbox({
      "eslint.config.mjs": `export default [{ rules: {
        "require-await": 0, "@typescript-eslint/require-await": 2,
        "@typescript-eslint/no-misused-promises": [2, { checksVoidReturn: { attributes: false } }],
        "@typescript-eslint/prefer-includes": 1,
      } }];`,
      "biome.json": {},
      "ecotone.json": {},
    });
    project.run("migrate eslint --include-nursery --write");
    const rulesIn = (name: string): unknown => JSON.parse(project.read(name)).linter.rules;
    expect(rulesIn("biome.json")).toEqual({ preset: "none", nursery: { useIncludes: "warn" } });
    expect(rulesIn("ecotone.json")).toEqual({
      nursery: {
        noMisusedPromises: { level: "error", options: { checksVoidReturn: { attributes: false } } },
        noUselessAsync: "error",
      },
    });
  });

  test("says so when there is nothing to read", () => {
    expect(sandbox().run("migrate eslint")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no ESLint configuration"),
    });
  });

  test("rewrites the patterns that it can", () => {
    expect(["*.?(c|m)js", "*.@(js|ts)", "a?.js", "!(a).js"].map(toGlob)).toEqual([
      "*.{,c,m}js",
      "*.{js,ts}",
      undefined,
      undefined,
    ]);
    const withTypeScript = ["src/**", "**/*.{ts,tsx}", "test/*.js"].map((outer) => [outer, "**/*.ts"]);
    expect(withTypeScript.flatMap(withoutConjunction)).toEqual(["src/**/*.ts", "**/*.ts"]);
    expect(["/dist/", "!keep.js", "a/b", "# c"].flatMap(fromIgnoreLine)).toEqual(["dist", "!**/keep.js", "a/b"]);
  });
});
