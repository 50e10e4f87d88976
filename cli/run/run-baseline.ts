import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { printProblems } from "../../report/problems.js";
import { displayPath, plural } from "../../report/terminal.js";
import { visible } from "../../report/text/visible.js";
import { Baseline } from "../../workspace/baseline/baseline.js";
import { writeBaseline } from "../../workspace/baseline/file.js";
import { BASELINE_NAME } from "../../workspace/baseline/name.js";
import { updateBaseline } from "../../workspace/baseline/update.js";
import { Workspace } from "../../workspace/workspace.js";
import type { Flags } from "../flags/flags.js";
import { UsageError } from "../usage-error.js";
import { pathsOf, workspaceOptionsOf } from "./plan.js";

export async function runBaseline(flags: Flags, prunes: boolean): Promise<number> {
  const workspace = await Workspace.open({ ...workspaceOptionsOf(flags), ignoresBaseline: true });
  const { root } = workspace.project;
  const file = join(root, BASELINE_NAME);
  if (prunes && !existsSync(file)) throw new UsageError("There is no baseline to prune. `ecotone baseline` makes one.");

  const baseline = Baseline.read(root);
  const paths = pathsOf(flags).map((path) => resolve(path));
  const isPartial = flags.only !== undefined || flags.skip !== undefined;
  const { entries, problems } = await updateBaseline(workspace, baseline, { paths, prunes, isPartial });
  writeBaseline(root, entries);

  printProblems([...workspace.project.notices, ...problems]);
  const files = plural(new Set(entries.map(([path]) => path)).size, "file");
  const dropped = prunes ? `Dropped ${plural(baseline.entries.length - entries.length, "fixed finding")}. ` : "";
  process.stdout.write(
    `${dropped}${visible(displayPath(file))} records ${plural(entries.length, "finding")} in ${files}.\n`,
  );
  return problems.some(({ severity }) => severity === "error") ? 1 : 0;
}
