// What keeps a build green despite the findings that only Ecotone has.

import { join, relative, sep } from "node:path";
import { concernOf, isViolation } from "../../analyzer/category.js";
import { groupBy } from "../../analyzer/grouping.js";
import {
  type Baseline,
  type BaselineEntry,
  configurationFilesIn,
  type Diagnostic,
  type FileComparison,
  JsonDocument,
  type Workspace,
} from "../../workspace/index.js";
import { type Change, changesTo } from "../change.js";

/**
 * - `baseline`: it records the findings;
 * - `leave`: Ecotone cannot check the file, so Biome runs all rules on it;
 * - `exclude`: neither reads the file, for its size or its encoding, and only Ecotone fails on that.
 */
export type Remedy = "baseline" | "leave" | "exclude";

export type Fails = (diagnostic: Diagnostic) => boolean;

const SCHEMA = "./node_modules/ecotone/dist/schema.json";

export function remedyFor({ added, shared, lost }: FileComparison, fails: Fails): Remedy | undefined {
  const failing = added.filter(fails);
  const concerns = failing.filter((each) => !isViolation(each)).map(concernOf);
  if (concerns.includes("parse") || concerns.includes("internalError")) return "leave";
  if (concerns.includes("other") && ![...shared, ...lost].some(isViolation)) return "exclude";
  return failing.some(isViolation) ? "baseline" : undefined;
}

/** The entries that the baseline lacks for the file's new findings. None of them would excuse one that Biome has. */
export function entriesToAdd(
  baseline: Baseline,
  { path, text, added, shared }: FileComparison,
  fails: Fails,
): BaselineEntry[] {
  const known = baseline.match(path, text, [...added, ...shared]);
  const ofBiome = new Set(baseline.entriesFor(path, text, shared).map(String));
  const wanted = added.filter((each) => fails(each) && !known.has(each));
  return baseline.entriesFor(path, text, wanted).filter((entry) => !ofBiome.has(String(entry)));
}

/** The changes to the ecotone.json beside each configuration that governs one of the files, and to the root's. */
export async function configurationChanges(
  workspace: Workspace,
  remedies: ReadonlyMap<string, Remedy>,
  editRoot: ((document: JsonDocument) => void) | undefined,
): Promise<Change[]> {
  const files = await Promise.all(
    [...remedies]
      .flatMap(([path, remedy]) => (remedy === "baseline" ? [] : [{ path, remedy }]))
      .map(async (each) => ({ ...each, settings: await workspace.project.settingsFor(each.path) })),
  );
  const changes: Change[] = [];
  const { root } = workspace.project;
  const groups = groupBy(files, ({ settings }) => settings.directory);
  if (editRoot && !groups.has(root)) groups.set(root, []);
  for (const [directory, group] of groups) {
    const globsFor = (wanted: Remedy): string[] =>
      group.filter(({ remedy }) => remedy === wanted).map(({ path }) => globFor(directory, path));
    const [left, excluded] = [globsFor("leave"), globsFor("exclude")];
    const listsFiles = group.some(({ settings }) => settings.configuration.files?.includes);
    const edit = (text = directory === root ? `{ "$schema": "${SCHEMA}" }\n` : ""): string => {
      const document = new JsonDocument(text);
      if (directory === root) editRoot?.(document);
      if (left.length > 0) document.add(["overrides"], { includes: left, biome: { rules: "all" } });
      if (excluded.length > 0 && !listsFiles) document.add(["files", "includes"], "**");
      for (const glob of excluded) document.add(["files", "includes"], `!${glob}`);
      return document.text;
    };
    const path = configurationFilesIn(directory).ecotone ?? join(directory, "ecotone.json");
    changes.push(...(await changesTo(workspace, path, edit, { assist: true, format: true, fix: "safe" })));
  }
  return changes;
}

function globFor(directory: string, path: string): string {
  return relative(directory, path)
    .split(sep)
    .map((name) => name.replace(/[\\*?[\]{}!]/g, "\\$&"))
    .join("/");
}
