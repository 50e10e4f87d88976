import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { NodePlopAPI } from "node-plop";
import { AuthoringError } from "../authoring-error.js";
import { filesUnder, portablePath } from "../project/folders.js";
import { isBuiltin, type Layout, specFolderOf } from "../project/layout.js";
import { optionsSchemaPath } from "../project/options-schema.js";
import type { RuleFile } from "../project/rule-files.js";
import type { Transaction } from "../transaction.js";
import type { RuleRequest } from "./request.js";
import { partialsFolder } from "./templates.js";

const EXTENSION = ".hbs";

export interface RulePlan {
  readonly request: RuleRequest;
  readonly layout: Layout;
  readonly file: RuleFile;
  readonly template: string;
}

/** Writes a rule, its options schema and its specs from a template folder, and returns their paths. */
export async function renderRule(plan: RulePlan, transaction: Transaction): Promise<string[]> {
  const { root } = plan.layout;
  const files = filesOf(plan);
  for (const { path } of files) transaction.protect(path);

  const plop = await openPlop(root);
  const actions = files.map(({ path, templateFile }) => ({
    type: "add",
    path: portablePath(root, path),
    templateFile,
  }));
  const { failures } = await plop.setGenerator("rule", { prompts: [], actions }).runActions(dataOf(plan));
  if (failures[0]) throw new AuthoringError(`The rule cannot be written: ${failures[0].error}`);
  return files.map(({ path }) => path);
}

async function openPlop(destBasePath: string): Promise<NodePlopAPI> {
  const { default: nodePlop } = await import("node-plop");
  const plop = await nodePlop(undefined, { destBasePath, force: false });
  for (const path of filesUnder(partialsFolder)) plop.setPartial(basename(path, EXTENSION), readFileSync(path, "utf8"));
  return plop;
}

function filesOf({ request, layout, file, template }: RulePlan): { path: string; templateFile: string }[] {
  const specs = join(template, "specs");
  const options = { path: optionsSchemaPath(layout, file.name), templateFile: join(template, "options.json.hbs") };
  return [
    { path: file.path, templateFile: join(template, "rule.ts.hbs") },
    ...(request.options ? [options] : []),
    ...filesUnder(specs).map((templateFile) => ({
      path: join(specFolderOf(layout, file), portablePath(specs, templateFile).slice(0, -EXTENSION.length)),
      templateFile,
    })),
  ];
}

/** What the templates can refer to. */
function dataOf({ request: { name, options, assist, fix }, layout, file }: RulePlan): object {
  return {
    name,
    options,
    assist,
    fix: fix ?? (assist ? "safe" : undefined),
    isUnsafe: fix === "unsafe",
    recommended: !isBuiltin(layout),
    declare: assist ? "declareAssist" : "declareLintRule",
    expect: assist ? "expect_diff" : "expect_diagnostic",
    optionsModule: portablePath(dirname(file.path), join(layout.options, "generated.js")),
  };
}
