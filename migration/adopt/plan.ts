import { join } from "node:path";
import { rangesOf } from "../../analyzer/manifest.js";
import {
  ancestry,
  Baseline,
  type BaselineEntry,
  type BatchOptions,
  compareWithBiome,
  type FileComparison,
  isWithin,
  type Problem,
  readManifest,
  reasonOf,
  writeBaseline,
} from "../../workspace/index.js";
import type { Change } from "../change.js";
import { type Caller, jobsAndHooksOf } from "./callers.js";
import { callsBiome, departsFromConfiguration, failsOnWarnings, withEcotone } from "./commands.js";
import { type Division, divisionOf } from "./division.js";
import { type EslintAdoption, legacyNotices, planEslint } from "./eslint.js";
import { callsEslint, withEcotoneForEslint } from "./eslint-commands.js";
import { configurationChanges, entriesToAdd, type Fails, type Remedy, remedyFor } from "./remedies.js";
import { commandsOf, type Switch, switchScripts } from "./scripts.js";
import type { Site } from "./sites.js";

/** What moving a project over from Biome or ESLint comes to. Nothing is written until it is applied. */
export interface Adoption {
  readonly root: string;
  readonly directory: string;
  readonly division: Division;
  readonly eslint: EslintAdoption | undefined;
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
  readonly eslintCallers: readonly Caller[];
  /** What runs Ecotone in a way that the comparison does not cover. */
  readonly uncompared: readonly Caller[];
  readonly isEcotoneListed: boolean;
  apply(): void;
}

/** The plan for one of the `sites`. Files that lie in an inner one are left to that. */
export async function planAdoption(site: Site, sites: readonly Site[], options: BatchOptions): Promise<Adoption> {
  const { workspace, directory, packages } = site;
  const { project } = workspace;
  const { root } = project;
  const eslint = await planEslint(workspace, [directory, ...packages]);
  const switched: Switch = (text) => withEcotone(eslint ? withEcotoneForEslint(text, eslint.isAlone) : text);
  const commands = [...packages.flatMap((each) => commandsOf(each, switched)), ...jobsAndHooksOf(root)];
  const isStrict = commands.some(({ text }) => failsOnWarnings(text) && !text.includes("--only=eslint"));
  const fails: Fails = ({ severity }) => severity === "error" || (isStrict && severity === "warn");

  const inner = sites.filter((other) => other !== site && isWithin(directory, other.directory));
  const { files: all, problems } = await project.collectFiles([directory]);
  const files = all.filter((path) => !inner.some((other) => isWithin(other.directory, path)));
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

  const changes = await configurationChanges(workspace, remedies, eslint?.enable);
  for (const each of packages) changes.push(...(await switchScripts(workspace, each, switched)));
  return {
    root,
    directory,
    division,
    eslint,
    omissions: project.omissions,
    notices: [
      ...workspace.notices.filter(({ message }) => !project.omissions.some((each) => each.message === message)),
      ...problems,
      ...legacyNotices([directory, ...packages]),
      ...packages.filter((each) => !readManifest(each)).map(unreadableManifest),
    ],
    biome: typeof project.biome === "string" ? { absence: reasonOf(project.biome) } : project.biome,
    comparisons,
    fails,
    remedies,
    entries,
    changes,
    callers: commands.filter(({ text }) => callsBiome(text)),
    eslintCallers: eslint ? commands.filter(({ text }) => callsEslint(text)) : [],
    uncompared: commands.filter(({ text }) => departsFromConfiguration(text)),
    isEcotoneListed: packages.length === 0 || [...ancestry(directory), ...packages].some(listsEcotone),
    apply() {
      // The scripts come last, so that a failure cannot leave them switched and the build red.
      if (entries.length > 0) writeBaseline(root, [...Baseline.read(root).entries, ...entries]);
      for (const change of changes) change.apply();
    },
  };
}

function listsEcotone(directory: string): boolean {
  return rangesOf(readManifest(directory), "ecotone").length > 0;
}

function unreadableManifest(directory: string): Problem {
  const message = "It is not valid JSON, so its scripts were left as they are.";
  return { category: "parse", severity: "warn", message, path: join(directory, "package.json") };
}
