import { printFailure } from "../../report/problems.js";
import { watchProject } from "../../workspace/index.js";
import type { Plan } from "./plan.js";
import { runFiles } from "./run-files.js";

export function runWatching(plan: Plan): Promise<never> {
  return watchProject({
    workspace: plan.workspace,
    selection: plan.selection,
    run: (workspace, selected, cache) => runFiles(workspace, plan, selected, cache),
    fail: printFailure,
    rest: () => process.stderr.write("Watching for changes. Press Ctrl+C to stop.\n\n"),
  });
}
