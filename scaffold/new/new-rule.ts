import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FORMAT_TASK, Workspace } from "../../workspace/index.js";
import { AuthoringError } from "../authoring-error.js";
import { generate } from "../generate/generate.js";
import { isBuiltin } from "../project/layout.js";
import { DEFAULT_PLUGIN_FOLDER, type RuleProject } from "../project/locate.js";
import { inTransaction, type Transaction } from "../transaction.js";
import { type RulePlan, renderRule } from "./generator.js";
import { faultInName } from "./name.js";
import { fileFor, layoutFor } from "./place.js";
import { createPlugin, listPlugin } from "./plugin-setup.js";
import type { RuleRequest } from "./request.js";
import { templateFolder } from "./templates.js";

/** Runs the new rule's specs, and writes their snapshots. The spec runner is built on this layer, so it is passed in. */
export type WriteSnapshots = (plan: RulePlan, transaction: Transaction) => Promise<void>;

export interface NewRule extends RulePlan {
  readonly created: readonly string[];
  readonly changed: readonly string[];
}

/** Makes a working rule with its specs and generated files. If any step fails, the project is left as it was. */
export async function newRule(project: RuleProject, request: RuleRequest, snapshot: WriteSnapshots): Promise<NewRule> {
  const fault = faultInName(request.name, project);
  if (fault) throw new AuthoringError(fault);
  const template = templateFolder(request.language ?? "js", request.query ?? "ast");
  const layout = layoutFor(project, request.plugin);
  const plan = { request, layout, template, file: fileFor(layout, request) };

  return inTransaction(async (transaction) => {
    const isFirst = !existsSync(layout.registry);
    const setup = isFirst && !isBuiltin(layout) ? await createPlugin(project.root, layout, transaction) : [];
    // Any plugin but the default one was found through a configuration that lists it.
    const mayBeUnlisted = layout.root === join(project.root, DEFAULT_PLUGIN_FOLDER);
    const configuration = mayBeUnlisted ? await listPlugin(project.root, layout, transaction) : undefined;
    const [rule, ...companions] = await renderRule(plan, transaction);
    const layouts = project.layouts.includes(layout) ? project.layouts : [layout];
    await generate(layouts, { write: ({ path, text }) => transaction.write(path, text) });
    await snapshot(plan, transaction);

    const authored = transaction.created.filter((path) =>
      [rule, ...companions, ...setup, configuration].includes(path),
    );
    if (!isBuiltin(layout)) await formatInProjectStyle(project.root, authored, transaction);
    return { ...plan, created: transaction.created, changed: transaction.changed };
  });
}

/** Opening the project also proves that its configuration loads with the plugin. Spec inputs are ignored files. */
async function formatInProjectStyle(cwd: string, paths: readonly string[], transaction: Transaction): Promise<void> {
  const workspace = await Workspace.open({ cwd });
  for (const path of paths) {
    if (existsSync(`${path}.snap`) || (await workspace.project.isIgnored(path))) continue;
    const { output } = await workspace.processText(path, readFileSync(path, "utf8"), FORMAT_TASK);
    if (output !== undefined) transaction.write(path, output);
  }
}
