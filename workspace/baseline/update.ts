import { existsSync } from "node:fs";
import { join } from "node:path";
import { isViolation } from "../../analyzer/category.js";
import { tryReadText } from "../files/read.js";
import type { Problem } from "../problem.js";
import type { Workspace } from "../workspace.js";
import type { Baseline } from "./baseline.js";
import type { BaselineEntry } from "./file.js";

export interface UpdateOptions {
  /** Absolute. Entries outside them stay as they are. */
  readonly paths: readonly string[];
  /** Keep the entries that still excuse a finding, and add none. */
  readonly prunes: boolean;
  /** Only some rules run, so the entries of the others stay as they are. */
  readonly isPartial: boolean;
}

export interface Update {
  readonly entries: readonly BaselineEntry[];
  /** About the files that could not be judged, whose entries stay as they are. */
  readonly problems: readonly Problem[];
}

/** What the baseline should hold now. The workspace must not hide known findings itself. */
export async function updateBaseline(
  workspace: Workspace,
  baseline: Baseline,
  options: UpdateOptions,
): Promise<Update> {
  const { project } = workspace;
  const isRecorded = (path: string): boolean => baseline.entries.some(([key]) => isInside(key, baseline.keyOf(path)));
  // Naming a path that is gone drops its entries.
  const collected = await project.collectFiles(options.paths.filter((path) => existsSync(path) || !isRecorded(path)));
  const problems = [...collected.problems];
  const fresh: BaselineEntry[][] = [];
  const judgedRules = new Map<string, ReadonlySet<string> | "all">();

  for (const path of collected.files) {
    const { diagnostics } = await workspace.processFile(path, { lint: true, assist: true });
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
    const rules = options.isPartial ? ((await project.settingsFor(path)).all?.rules ?? []) : undefined;
    judgedRules.set(baseline.keyOf(path), rules ? new Set(rules.map(({ category }) => category)) : "all");
    if (diagnostics.length === 0) continue;
    const text = tryReadText(path) ?? "";
    fresh.push(
      options.prunes
        ? [...baseline.match(path, text, diagnostics).values()]
        : baseline.entriesFor(path, text, diagnostics),
    );
  }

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

function isInside(key: string, scope: string): boolean {
  return scope === "" || `${key}/`.startsWith(`${scope}/`);
}
