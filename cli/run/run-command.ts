import { resolve } from "node:path";
import { tryReadText } from "../../workspace/text/read.js";
import { Workspace } from "../../workspace/workspace.js";
import type { FileCommandName } from "../options/file-command.js";
import type { Flags } from "../options/flags.js";
import { reportDefault } from "../reporters/default.js";
import { reportJson } from "../reporters/json.js";
import { hasColors } from "../terminal.js";
import { Report } from "./report.js";

/** Runs a command that processes files, and returns its exit code. */
export async function runCommand(command: FileCommandName, flags: Flags): Promise<number> {
  const started = performance.now();
  const { only, skip } = flags;
  const workspace = await Workspace.open({ cwd: process.cwd(), configPath: flags["config-path"], only, skip });
  const fix = flags.write ? (flags.unsafe ? "unsafe" : "safe") : undefined;
  const level = flags["diagnostic-level"] ?? "info";
  const report = new Report({ command, isWriting: fix !== undefined, level, capacity: Number.POSITIVE_INFINITY });
  const paths = (flags.paths?.length ? flags.paths : ["."]).map((path) => resolve(path));
  const { files, problems } = await workspace.project.collectFiles(paths);
  for (const path of files) report.addResult(await workspace.processFile(path, { lint: true, fix }));
  report.addProblems([...workspace.project.notices, ...problems]);
  report.duration = performance.now() - started;
  await (flags.reporter?.includes("json") ? reportJson : reportDefault)(report, {
    write: (text) => process.stdout.write(text),
    writeDiagnostic: (text) => process.stderr.write(text),
    colors: hasColors(process.stderr),
    verbose: flags.verbose ?? false,
    limit: flags["max-diagnostics"] ?? 20,
    async withFixes(file) {
      const text = file.text ?? (file.path && tryReadText(file.path));
      if (!file.path || text === undefined) return file;
      return { text, diagnostics: await workspace.attachFixes(file.path, text, file.diagnostics) };
    },
  });
  const { error, warn } = report.counts;
  return Number(error > 0 || (warn > 0 && flags["error-on-warnings"] === true) || report.checkedPaths.length === 0);
}
