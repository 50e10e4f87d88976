import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { filesUnder, portablePath } from "../../scaffold/project/folders.js";
import { pluginLayout } from "../../scaffold/project/layout.js";
import { loadRulesOrFail } from "../../scaffold/project/load-rules.js";
import { findRuleFiles } from "../../scaffold/project/rule-files.js";
import { root as packageRoot } from "../../scripts/staleness.js";
import { describeProblem } from "../../testing/problem.js";
import { testRule } from "../../testing/test-rule.js";

export const FENCE = "```";
export const BIN = join(packageRoot, "bin", "ecotone.js");
export const ENVIRONMENT = { ...process.env, CI: "", NO_COLOR: "1" };

type Files = Record<string, string | undefined>;

/** A temporary folder that lasts as long as the test. */
export function project(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "ecotone-authoring-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const read = (name: string) => readFileSync(path(name), "utf8");
  const write = (more: Files) => {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      if (text === undefined) rmSync(path(name), { force: true });
      else writeFileSync(path(name), text);
    }
  };
  const link = (name: string, target: string) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    symlinkSync(target, path(name), "junction");
  };
  const list = () => filesUnder(root).map((file) => portablePath(root, file));
  const node = (script: string, args: string[], { input = "", env = {} } = {}) => {
    const options = { cwd: root, input, env: { ...ENVIRONMENT, ...env }, encoding: "utf8" } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], options);
    return { status, output: stdout + stderr };
  };
  write({ "package.json": "{}\n", ...files });
  return {
    root,
    path,
    read,
    write,
    link,
    list,
    node,
    contents: () => Object.fromEntries(list().map((name) => [name, read(name)])),
    run: (args: string[], options?: Parameters<typeof node>[2]) => node(BIN, args, options),
    typeCheck: () => node(join(packageRoot, "node_modules/typescript/bin/tsc"), ["--project", "lint"]),
  };
}

export type Project = ReturnType<typeof project>;

export const EXAMPLES = `${FENCE}js,expect_diagnostic\nold();\n${FENCE}\n\n${FENCE}js\nfresh();\n${FENCE}`;

/** The source of `noOld`, which reports the identifier `old`. `members` replace its own. */
export function ruleSource({ members = "", doc = `Disallow old.\n\n${EXAMPLES}` } = {}) {
  return `import { declareLintRule, defineOptions, replace } from "ecotone";
import { ast } from "ecotone/js";

/**
${doc.replace(/^/gm, " * ")}
 */
export default declareLintRule({
  name: "noOld",
  version: "next",
  query: ast("Identifier"),
  run: ({ node }) => node.name === "old",
  diagnostic: ({ node }) => ({ at: node, message: "This is old.", why: "It is stale.", help: "Renew it." }),
  ...{ ${members} },
});
`;
}

export const fixTo = (text: string) =>
  `fixKind: "safe", action: ({ node }) => ({ message: "Renew it.", edits: replace(node, ${JSON.stringify(text)}) }),`;

export const WITH_OPTIONS = `
  options: defineOptions({
    type: "object",
    properties: { word: { type: "string", default: "old", description: "The word." } },
    additionalProperties: false,
  }),
  run: ({ node, options }) => node.name === options.word,`;

/** The package `acme-rules`, published as TypeScript. */
export const INSTALLED_PLUGIN = {
  "node_modules/acme-rules/package.json": '{ "name": "acme-rules", "exports": "./index.ts" }',
  "node_modules/acme-rules/noTheirs.ts": ruleSource().replace('"noOld"', '"noTheirs"'),
  "node_modules/acme-rules/index.ts":
    'import rule from "./noTheirs.js"; export default { name: "acme", rules: [rule] };',
};

export const SPECS = "lint/tests/specs/noOld";
export const VALID = "// should not generate diagnostics\n";

/** A project whose plugin holds `noOld`, with a valid and an invalid spec unless `specs` says otherwise. */
export function pluginProject(rule: Parameters<typeof ruleSource>[0] = {}, specs: Files = {}) {
  const inputs = Object.entries({ "invalid.js": "old();\n", "valid.js": `${VALID}fresh();\n`, ...specs });
  return project({
    "biome.json": '{ "plugins": ["./lint"] }\n',
    "lint/rules/noOld.ts": ruleSource(rule),
    ...Object.fromEntries(inputs.map(([name, text]) => [`${SPECS}/${name}`, text])),
  });
}

/** The problems that the spec runner finds with the project's only rule, as it prints them. */
export async function problemsIn({ root, path }: Project, { ci = false } = {}) {
  const layout = pluginLayout(path("lint"), "local");
  const [rule] = await loadRulesOrFail(findRuleFiles(layout));
  const { problems } = await testRule(layout, rule, { ci });
  return problems.map((problem) => describeProblem(problem, (file) => portablePath(root, file))).join("\n");
}
