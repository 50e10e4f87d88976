import { printProblems } from "../../report/problems.js";
import { Progress } from "../../report/progress.js";
import { publish } from "../../report/publish.js";
import { Report } from "../../report/report.js";
import { listPaths } from "../../report/reporters/closing.js";
import type { CollectedFiles, Problem, ResultCache, Workspace } from "../../workspace/index.js";
import type { Plan } from "./plan.js";

const MAX_LISTED_PATHS = 10;
/** A Git hook that names only such files passes with Biome, so it must not fail here for finding nothing to do. */
const BIOME_ONLY_TYPE = /\.(md|markdown|ya?ml|grit)$/i;

/** Processes the files, reports, and returns the exit code. */
export async function runFiles(
  workspace: Workspace,
  plan: Plan,
  selected: CollectedFiles,
  cache?: ResultCache,
): Promise<number> {
  const report = new Report(plan.report);
  const progress = new Progress(selected.files.length);
  const threads = workspace.host.profiler ? 1 : plan.flags.threads;
  const options = { cache, threads, script: process.argv[1] };
  for await (const result of workspace.processFiles(selected.files, plan.task, options)) {
    report.addResult(result);
    progress.advance();
  }
  progress.clear();
  for (const path of plan.flags.verbose && plan.task.format ? report.checkedPaths : []) {
    report.formatters.add((await workspace.project.settingsFor(path)).formatter);
  }
  // Showing fixes runs some rules a second time.
  workspace.host.profiler = undefined;
  report.addProblems([...selected.problems, ...(await unknownFileProblems(workspace, plan, selected))]);
  const foreign = selected.unknown.filter((path) => BIOME_ONLY_TYPE.test(path));
  report.finish([...workspace.notices, ...(foreign.length > 0 ? [foreignFilesNotice(foreign)] : [])]);
  await publish(report, cache ?? workspace);

  const isAnswered = report.checkedPaths.length + foreign.length + report.counts.error > 0;
  if (isAnswered || selected.isPartial || plan.flags["errors-on-unmatched"] === false) return report.exitCode;
  printProblems([nothingProcessed(selected)]);
  return 1;
}

async function unknownFileProblems(workspace: Workspace, plan: Plan, { unknown }: CollectedFiles): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const path of plan.flags.verbose ? unknown : []) {
    if ((await workspace.project.settingsFor(path)).configuration.files?.ignoreUnknown) continue;
    problems.push({ category: "fs/missingHandler", severity: "warn", message: "The file's type is not known.", path });
  }
  return problems;
}

function foreignFilesNotice(paths: readonly string[]): Problem {
  const message = "Ecotone checks Markdown, YAML and GritQL files only through a project's own Biome that reads them.";
  return {
    category: "usage",
    severity: "info",
    message,
    help: listPaths("Passed over:", paths.slice(0, MAX_LISTED_PATHS)),
  };
}

function nothingProcessed({ ignored, unknown }: CollectedFiles): Problem {
  const help = [
    "Check the paths and the configuration's `includes`, or allow this with --no-errors-on-unmatched.",
    listPaths("The configuration excludes:", ignored.slice(0, MAX_LISTED_PATHS)),
    listPaths("Of no known type:", unknown.slice(0, MAX_LISTED_PATHS)),
  ];
  return {
    category: "usage",
    severity: "error",
    message: "No files were processed.",
    help: help.filter(Boolean).join("\n"),
  };
}
