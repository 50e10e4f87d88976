import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { BASELINE_NAME } from "./baseline/name.js";
import type { Project } from "./configuration/project.js";
import type { CollectedFiles } from "./files/collect.js";
import { isWithin, statOf } from "./files/paths.js";
import { Footprint } from "./footprint/footprint.js";
import { DirectoryWatcher } from "./incremental/directory-watcher.js";
import { ResultCache } from "./incremental/result-cache.js";
import { type CacheStore, memoryStore } from "./incremental/store.js";
import { ConfigurationError } from "./problem.js";
import { type Selection, selectFiles } from "./select-files.js";
import { Workspace, type WorkspaceOptions } from "./workspace.js";

/** What to watch, and whom to tell. */
export interface Watch {
  readonly workspace: WorkspaceOptions;
  readonly selection: Selection;
  /** Is given the files that may have another result than in the last round. */
  run(workspace: Workspace, selected: CollectedFiles, cache: ResultCache): Promise<unknown>;
  /** Is given what kept a round from running. */
  fail(error: unknown): void;
  /** Follows each `run` and `fail`, once no change can be missed. */
  rest(): void;
}

/** What the last round saw. */
interface Round {
  readonly files: ReadonlySet<string>;
  /** Tells which results still hold, whatever they rest on. */
  readonly results: CacheStore;
  /** The files that decide the results of all others: configuration, plugins and the baseline. */
  readonly setup: ReadonlySet<string>;
  readonly isBroken: boolean;
}

/** Runs, and then runs again on what changes, until the process is interrupted. */
export async function watchProject(watch: Watch): Promise<never> {
  const watcher = new DirectoryWatcher();
  let round: Round = { files: new Set(), results: memoryStore(), setup: new Set(), isBroken: true };
  let changed: ReadonlySet<string> = new Set();
  for (;;) {
    round = await runRound(watch, round, changed, watcher);
    changed = await watcher.nextChanges();
  }
}

async function runRound(
  watch: Watch,
  last: Round,
  changed: ReadonlySet<string>,
  watcher: DirectoryWatcher,
): Promise<Round> {
  const footprint = new Footprint();
  let workspace: Workspace | undefined;
  try {
    workspace = await Workspace.open({ ...watch.workspace, footprint });
    const { project } = workspace;
    for (const path of watch.selection.paths) await watchTree(resolve(path), project, watcher);
    const selected = await selectFiles(project, watch.selection);
    for (const file of selected.files) await project.settingsFor(file);

    const { root, sourcePaths } = project;
    const setup = new Set([
      ...sourcePaths,
      ...footprint.modules,
      join(root, BASELINE_NAME),
      join(root, ".editorconfig"),
    ]);
    for (const path of [...setup, ...selected.files]) watcher.add(dirname(path));

    const isNewSetup = last.isBroken || [...changed].some((path) => setup.has(path) || last.setup.has(path));
    const results = isNewSetup ? memoryStore() : last.results;
    const cache = ResultCache.open(workspace, results);
    const runsAll = isNewSetup || cache.wasVoided;
    const files: string[] = [];
    for (const file of selected.files) {
      const isOutdated = cache.wasChecked(file) && !(await cache.has(file, await project.settingsFor(file)));
      if (runsAll || isOutdated || changed.has(file) || !last.files.has(file)) files.push(file);
    }
    if (runsAll || files.length > 0) await watch.run(workspace, { ...selected, files }, cache);
    cache.save();
    // Directories above the project are too busy to watch for the sake of a package.json that might appear.
    for (const path of cache.dependencyPaths().filter((each) => isWithin(root, each) || existsSync(each))) {
      watcher.add(statOf(path)?.isDirectory() ? path : dirname(path));
    }
    if (runsAll || files.length > 0) watch.rest();
    return { files: new Set(selected.files), results, setup, isBroken: false };
  } catch (error) {
    const culprits = error instanceof ConfigurationError ? error.problems.flatMap(({ path }) => path ?? []) : [];
    const setup = new Set([...last.setup, ...footprint.modules, ...culprits]);
    for (const directory of [process.cwd(), ...[...setup].map(dirname)]) watcher.add(directory);
    if (!last.isBroken || changed.size === 0 || [...changed].some((path) => setup.has(path))) {
      watch.fail(error);
      watch.rest();
    }
    return { ...last, setup, isBroken: true };
  } finally {
    workspace?.close();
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
