import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { BASELINE_NAME } from "../../workspace/baseline/name.js";
import type { Project } from "../../workspace/configuration/project.js";
import { ConfigurationError } from "../../workspace/problem.js";
import { Workspace } from "../../workspace/workspace.js";
import { printFailure } from "../print-failure.js";
import { DirectoryWatcher } from "./directory-watcher.js";
import { type Plan, pathsOf } from "./plan.js";
import { runFiles } from "./run-files.js";
import { selectFiles } from "./select-files.js";

/** What the last round saw. */
interface Round {
  readonly files: ReadonlySet<string>;
  /** The files that decide the results of all others: configuration, plugins and the baseline. */
  readonly setup: ReadonlySet<string>;
  readonly isBroken: boolean;
}

/** Runs, and then runs again on what changes, until the process is interrupted. */
export async function watch(plan: Plan): Promise<never> {
  const watcher = new DirectoryWatcher();
  let round: Round = { files: new Set(), setup: new Set(), isBroken: true };
  let changed: ReadonlySet<string> = new Set();
  for (;;) {
    round = await runRound(plan, round, changed, watcher);
    changed = await watcher.nextChanges();
  }
}

async function runRound(
  plan: Plan,
  last: Round,
  changed: ReadonlySet<string>,
  watcher: DirectoryWatcher,
): Promise<Round> {
  const pluginSources = new Set<string>();
  try {
    const workspace = await Workspace.open({ ...plan.workspace, pluginSources });
    const { project } = workspace;
    for (const path of pathsOf(plan.flags)) await watchTree(resolve(path), project, watcher);
    const selected = await selectFiles(project, plan.flags);
    for (const file of selected.files) await project.settingsFor(file);

    const { root, sourcePaths } = project;
    const setup = new Set([...sourcePaths, ...pluginSources, join(root, BASELINE_NAME), join(root, ".editorconfig")]);
    for (const path of [...setup, ...selected.files]) watcher.add(dirname(path));

    const runsAll = last.isBroken || [...changed].some((path) => setup.has(path) || last.setup.has(path));
    const files = selected.files.filter((file) => runsAll || changed.has(file) || !last.files.has(file));
    if (runsAll || files.length > 0) {
      await runFiles(workspace, plan, { ...selected, files });
      announce();
    }
    return { files: new Set(selected.files), setup, isBroken: false };
  } catch (error) {
    const culprits = error instanceof ConfigurationError ? error.problems.flatMap(({ path }) => path ?? []) : [];
    const setup = new Set([...last.setup, ...pluginSources, ...culprits]);
    for (const directory of [process.cwd(), ...[...setup].map(dirname)]) watcher.add(directory);
    if (!last.isBroken || changed.size === 0 || [...changed].some((path) => setup.has(path))) {
      printFailure(error);
      announce();
    }
    return { ...last, setup, isBroken: true };
  }
}

/** Directories without a source file count too, since one may appear in them. */
async function watchTree(path: string, project: Project, watcher: DirectoryWatcher): Promise<void> {
  if (!watcher.add(path)) return;
  for (const name of subdirectoriesOf(path)) {
    const child = join(path, name);
    if (!(await project.isIgnored(child))) await watchTree(child, project, watcher);
  }
}

function subdirectoriesOf(path: string): string[] {
  try {
    return readdirSync(path, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
  } catch {
    return [];
  }
}

function announce(): void {
  process.stderr.write("Watching for changes. Press Ctrl+C to stop.\n\n");
}
