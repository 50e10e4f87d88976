import { Console } from "node:console";
import { Workspace } from "../../workspace/workspace.js";
import type { FileCommandName } from "../options/file-command.js";
import type { Flags } from "../options/flags.js";
import { planOf } from "./plan.js";
import { runFiles } from "./run-files.js";
import { selectFiles } from "./select-files.js";

/** Runs a command that processes files, and returns its exit code. */
export async function runCommand(command: FileCommandName, flags: Flags): Promise<number> {
  const plan = planOf(command, flags);
  // Standard output carries a report or code, which a plugin's `console.log` would corrupt.
  globalThis.console = new Console(process.stderr);
  if (flags.watch) return (await import("./watch.js")).watch(plan);

  const workspace = await Workspace.open(plan.workspace);
  const stdinPath = flags["stdin-file-path"];
  if (stdinPath !== undefined) return (await import("./run-stdin.js")).runStdin(workspace, plan, stdinPath);
  return runFiles(workspace, plan, await selectFiles(workspace.project, flags));
}
