import { rangesOf } from "../../analyzer/manifest.js";
import {
  Baseline,
  type BaselineEntry,
  type BatchOptions,
  compareWithBiome,
  type FileComparison,
  type Problem,
  readManifest,
  reasonOf,
  type Workspace,
  writeBaseline,
} from "../../workspace/index.js";
import type { Change } from "../change.js";
import { type Caller, jobsAndHooksOf } from "./callers.js";
import { callsBiome, failsOnWarnings } from "./commands.js";
import { type Division, divisionOf } from "./division.js";
import { packagesOf } from "./packages.js";
import { configurationChanges, entriesToAdd, type Fails, type Remedy, remedyFor } from "./remedies.js";
import { commandsOf, switchScripts } from "./scripts.js";

/** What moving a project over from Biome comes to. Nothing is written until it is applied. */
export interface Adoption {
  readonly root: string;
  readonly division: Division;
  /** What does not run. */
  readonly omissions: readonly Problem[];
  readonly notices: readonly Problem[];
  /** The name of the project's Biome, or why there is none to compare with. */
  readonly biome: { readonly name: string } | { readonly absence: string };
  readonly comparisons: readonly FileComparison[];
  /** Whether a finding fails the build, which a warning does where a command says so. */
  readonly fails: Fails;
  /** By path. */
  readonly remedies: ReadonlyMap<string, Remedy>;
  /** Those that the baseline does not have yet. */
  readonly entries: readonly BaselineEntry[];
  readonly changes: readonly Change[];
  /** What goes on calling Biome itself. */
  readonly callers: readonly Caller[];
  readonly isEcotoneListed: boolean;
  apply(): void;
}

/** The workspace must not hide known findings itself. */
export async function planAdoption(workspace: Workspace, options: BatchOptions): Promise<Adoption> {
  const { project } = workspace;
  const { root } = project;
  const packages = packagesOf([root, workspace.options.cwd]);
  const commands = [...packages.flatMap(commandsOf), ...jobsAndHooksOf(root)];
  const isStrict = commands.some(({ text }) => failsOnWarnings(text));
  const fails: Fails = ({ severity }) => severity === "error" || (isStrict && severity === "warn");

  const { files, problems } = await project.collectFiles([root]);
  const division = await divisionOf(project, files);
  const comparisons = await compareWithBiome(workspace, files, options);
  const remedies = new Map<string, Remedy>();
  for (const comparison of comparisons) {
    const remedy = remedyFor(comparison, fails);
    if (remedy) remedies.set(comparison.path, remedy);
  }
  const baseline = Baseline.read(root);
  const entries = comparisons
    .filter(({ path }) => remedies.get(path) === "baseline")
    .flatMap((comparison) => entriesToAdd(baseline, comparison, fails));

  const changes = await configurationChanges(workspace, remedies);
  for (const directory of packages) changes.push(...(await switchScripts(workspace, directory)));
  return {
    root,
    division,
    omissions: project.omissions,
    notices: [
      ...workspace.notices.filter(({ message }) => !project.omissions.some((each) => each.message === message)),
      ...problems,
    ],
    biome: typeof project.biome === "string" ? { absence: reasonOf(project.biome) } : project.biome,
    comparisons,
    fails,
    remedies,
    entries,
    changes,
    callers: commands.filter(({ text }) => callsBiome(text)),
    isEcotoneListed:
      packages.length === 0 || packages.some((each) => rangesOf(readManifest(each), "ecotone").length > 0),
    apply() {
      // The scripts come last, so that a failure cannot leave them switched and the build red.
      if (entries.length > 0) writeBaseline(root, [...baseline.entries, ...entries]);
      for (const change of changes) change.apply();
    },
  };
}
