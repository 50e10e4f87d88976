import { existsSync } from "node:fs";
import { join } from "node:path";
import { BIOME_PLUGIN, isFromRule, isViolation } from "../analyzer/category.js";
import { formerCategoriesOf } from "../schema/former-rules.js";
import { Baseline } from "./baseline/baseline.js";
import { type BaselineEntry, writeBaseline } from "./baseline/file.js";
import { BASELINE_NAME } from "./baseline/name.js";
import type { FileSettings } from "./configuration/project.js";
import { tryReadText } from "./files/read.js";
import type { BatchOptions } from "./pipeline/process-files.js";
import { type Problem, UsageError } from "./problem.js";
import type { Task } from "./task.js";
import type { Workspace } from "./workspace.js";

export interface UpdateOptions extends Omit<BatchOptions, "cache"> {
  /** Absolute. Entries outside them stay as they are. */
  readonly paths: readonly string[];
  /** Keep the entries that still excuse a finding, and add none. */
  readonly prunes: boolean;
}

export interface Update {
  /** The baseline's file. */
  readonly path: string;
  readonly entries: readonly BaselineEntry[];
  /** How many there were before. */
  readonly formerCount: number;
  /** About the files that could not be judged, whose entries stay as they are. */
  readonly problems: readonly Problem[];
}

const TASK: Task = { lint: true, assist: true };

/** Writes what the baseline should hold now. The workspace must not hide known findings itself. */
export async function updateBaseline(workspace: Workspace, options: UpdateOptions): Promise<Update> {
  const { root } = workspace.project;
  const path = join(root, BASELINE_NAME);
  if (options.prunes && !existsSync(path)) {
    throw new UsageError("There is no baseline to prune. `ecotone baseline` makes one.");
  }
  const baseline = Baseline.read(root);
  const { entries, problems } = await revise(workspace, baseline, options);
  writeBaseline(root, entries);
  return { path, entries, formerCount: baseline.entries.length, problems };
}

async function revise(
  workspace: Workspace,
  baseline: Baseline,
  options: UpdateOptions,
): Promise<Pick<Update, "entries" | "problems">> {
  const { project } = workspace;
  // Where only some rules run, the entries of the others stay as they are.
  const isPartial = workspace.options.only !== undefined || workspace.options.skip !== undefined;
  const isRecorded = (path: string): boolean => baseline.entries.some(([key]) => isInside(key, baseline.keyOf(path)));
  // Naming a path that is gone drops its entries.
  const collected = await project.collectFiles(options.paths.filter((path) => existsSync(path) || !isRecorded(path)));
  const problems = [...collected.problems];
  const fresh: BaselineEntry[][] = [];
  const judgedRules = new Map<string, ReadonlySet<string> | "all">();

  const cache = await workspace.openCache(TASK, collected.files.length);
  for await (const { path, status, diagnostics } of workspace.processFiles(collected.files, TASK, {
    ...options,
    cache,
  })) {
    // Any other diagnostic means that findings may be missing.
    const obstacle = diagnostics.find((each) => !isViolation(each));
    if (obstacle) {
      const help = "The baseline's entries for this file were left as they are.";
      problems.push({
        category: obstacle.category,
        severity: obstacle.severity,
        message: obstacle.message,
        help,
        path,
      });
      continue;
    }
    if (status === "skipped") continue;
    judgedRules.set(baseline.keyOf(path), isPartial ? categoriesRunBy(await project.settingsFor(path)) : "all");
    if (diagnostics.length === 0) continue;
    const text = tryReadText(path) ?? "";
    // A faulty suppression is never added here, but one that `adopt` has recorded stays.
    const known = baseline.match(path, text, diagnostics);
    const recorded = diagnostics.filter((each) => isFromRule(each) || known.has(each));
    fresh.push(options.prunes ? [...known.values()] : baseline.entriesFor(path, text, recorded));
  }
  cache?.save();

  const scopes = options.paths.map((path) => baseline.keyOf(path));
  const isInScope = (key: string): boolean => scopes.some((scope) => isInside(key, scope));
  const kept: BaselineEntry[] = [];
  for (const entry of baseline.entries) {
    const [key, category] = entry;
    const rules = judgedRules.get(key);
    const path = join(project.root, key);
    const isReplaced = rules
      ? rules === "all" || rules.has(category)
      : isInScope(key) && (!existsSync(path) || (await project.isIgnored(path)));
    if (!isReplaced) kept.push(entry);
  }
  return { entries: [...kept, ...fresh.flat()], problems };
}

function categoriesRunBy({ all, biome }: FileSettings): Set<string> {
  const rules = [...(all?.rules ?? []), ...(biome?.rules ?? [])].map(({ category }) => category);
  const ofBiome = [...(biome?.builtins.keys() ?? []), ...(biome?.plugins.length ? [BIOME_PLUGIN] : [])];
  return new Set([...rules, ...ofBiome].flatMap((category) => [category, ...formerCategoriesOf(category)]));
}

function isInside(key: string, scope: string): boolean {
  return scope === "" || `${key}/`.startsWith(`${scope}/`);
}
