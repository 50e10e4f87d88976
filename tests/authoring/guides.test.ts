import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { root as packageRoot } from "../../scripts/staleness.js";
import { project } from "./fixture.js";

function blocksOf(page: string) {
  const text = readFileSync(join(packageRoot, "docs", page), "utf8");
  const blocks = text.matchAll(/^(`{3,})(\w+)(?: title="(.+)")?\n([\s\S]*?)^\1$/gm);
  return Array.from(blocks, ([, , language, title, code]) => ({ language, title, code }));
}

/** Runs the `npx ecotone` lines of a shell block. One that ends in `# fails` must fail, and the others must not. */
function runCommands({ run }: ReturnType<typeof project>, code: string) {
  const outputs = code
    .trim()
    .split("\n")
    .map((line) => {
      const [, command = "", fails] = /^npx ecotone (.*?)( # fails)?$/.exec(line) ?? [];
      const { status, output } = run(Array.from(command.matchAll(/'(.*?)'|\S+/g), ([word, quoted]) => quoted ?? word));
      expect(status, `${line}\n${output}`).toBe(fails ? 1 : 0);
      return output;
    });
  return outputs.join("");
}

test("the first-rule guide works as written, and shows real output", { timeout: 180_000 }, async () => {
  const user = project();
  user.link("node_modules/ecotone", packageRoot);
  let output = "";
  for (const { language, title, code } of blocksOf("first-rule.md")) {
    if (title) user.write({ [title]: code });
    else if (language === "sh") output = runCommands(user, code);
    else for (const excerpt of code.split("…\n")) expect(output).toContain(excerpt.trimEnd());
  }
  const { retryLater } = await import(`data:text/javascript,${encodeURIComponent(user.read("src/retry.mjs"))}`);
  const [retry, clock] = [() => {}, { setTimeout: vi.fn(), setImmediate: vi.fn() }];
  retryLater(retry, clock);
  expect([clock.setTimeout.mock.calls, clock.setImmediate.mock.calls]).toEqual([[[retry, 500]], [[retry]]]);
  expect(user.typeCheck()).toEqual({ status: 0, output: "" });
});

test("the rule in the options page type-checks and follows its options", () => {
  const [schema, rule] = blocksOf("options.md");
  const user = project({ "lint/rule-options/useFewParams.json": schema.code, "lint/rules/useFewParams.ts": rule.code });
  user.write({
    "lint/tests/specs/.gitkeep": "",
    "lint/tsconfig.json": '{ "compilerOptions": { "strict": true, "noEmit": true, "skipLibCheck": true } }',
  });
  user.link("node_modules/ecotone", packageRoot);
  const options = `--options '{ "max": 1, "ignore": "^g" }'`;
  const commands = `npx ecotone gen\nnpx ecotone try useFewParams ${options} --code 'function f(a, b) {} function g(a, b) {}'`;
  expect(runCommands(user, commands)).toContain("1 finding.");
  expect(user.typeCheck()).toEqual({ status: 0, output: "" });
});

test("a plugin that is packed as the publishing guide says runs in another project", () => {
  const [command, manifest, configuration] = blocksOf("publishing.md");
  const author = project({ "package.json": manifest.code });
  runCommands(author, command.code);
  const rule = "lint/rules/noRawTimers.ts";
  author.write({
    "lint/helpers/names.ts": 'export const NAME = "oldName";\n',
    "lint/tsconfig.json": '{ "extends": "../tsconfig.json" }',
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@helpers/*": ["./lint/helpers/*"] } } }',
    [rule]: `import { NAME } from "@helpers/names.js";\n${author.read(rule).replace('"oldName"', "NAME")}`,
  });
  const [{ files }] = JSON.parse(execSync("npm pack --dry-run --json", { cwd: author.root, encoding: "utf8" }));

  const user = project({ "biome.json": configuration.code, "a.js": "oldName();\n" });
  for (const { path } of files) user.write({ [`node_modules/@acme/ecotone-rules/${path}`]: author.read(path) });
  expect(user.run(["lint"]).output).toContain("a.js:1:1 lint/acme/noRawTimers");
  expect(files.filter(({ path }) => path.includes("tests/"))).toEqual([]);
  expect(user.run(["explain", "noRawTimers"]).output).toContain("## Examples");
  expect(user.read(JSON.parse(configuration.code).$schema)).toContain("noRawTimers");
});
