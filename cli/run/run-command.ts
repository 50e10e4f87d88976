import { Console } from "node:console";
import { Profiler } from "../../analyzer/profiler.js";
import { selectFiles, Workspace } from "../../workspace/index.js";
import type { Plan } from "./plan.js";
import { runFiles } from "./run-files.js";

/** Runs a command that processes files, and returns its exit code. */
export async function runCommand(plan: Plan): Promise<number> {
  const { flags } = plan;
  // Standard output carries a report or code, which a plugin's `console.log` would corrupt.
  globalThis.console = new Console(process.stderr);
  if (flags.watch) return (await import("./run-watching.js")).runWatching(plan);
  if (flags["use-server"] && !flags["profile-rules"]) return (await import("./run-in-daemon.js")).runInDaemon(plan);

  const workspace = await Workspace.open({ ...plan.workspace, outlineHome: plan.workspace.cacheHome });
  const profiler = flags["profile-rules"] ? new Profiler() : undefined;
  workspace.host.profiler = profiler;
  try {
    return await runOnce(workspace, plan);
  } finally {
    workspace.close();
    if (profiler) (await import("../../report/profile.js")).printProfile(profiler);
  }
}

export async function runOnce(workspace: Workspace, plan: Plan): Promise<number> {
  const { flags } = plan;
  const stdinPath = flags["stdin-file-path"];
  if (stdinPath !== undefined) return (await import("./run-stdin.js")).runStdin(workspace, plan, stdinPath);

  const selected = await selectFiles(workspace.project, plan.selection);
  const usesCache = flags.cache !== false && !flags["profile-rules"];
  const cache = usesCache ? await workspace.openCache(plan.task, selected.files.length) : undefined;
  const exitCode = await runFiles(workspace, plan, selected, cache);
  cache?.save();
  return exitCode;
}
