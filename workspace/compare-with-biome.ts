import { concernOf, covers, ESLINT } from "../analyzer/category.js";
import { groupBy } from "../analyzer/grouping.js";
import { currentCategoryOf } from "../schema/former-rules.js";
import { ask, type Question } from "./pipeline/biome/ask.js";
import { type Piece, readPiece } from "./pipeline/biome/piece.js";
import type { BatchOptions } from "./pipeline/process-files.js";
import type { BiomeSteps } from "./pipeline/steps.js";
import { UsageError } from "./problem.js";
import { type Diagnostic, locateFindings } from "./result.js";
import type { Task } from "./task.js";
import type { Workspace } from "./workspace.js";

/** What `check` reports for one file, beside what the project's own Biome does. */
export interface FileComparison {
  readonly path: string;
  readonly text: string;
  /** Ecotone's, which Biome has too. */
  readonly shared: readonly Diagnostic[];
  /** Ecotone's alone. */
  readonly added: readonly Diagnostic[];
  /** Biome's alone. */
  readonly lost: readonly Diagnostic[];
}

const CHECK: Task = { lint: true, assist: true, format: true };
const EVERYTHING: BiomeSteps = { formats: true, rules: "all" };
const BIOME_CHECK: Question = {
  purpose: "compared",
  keyOf: () => "",
  // With every rule on, Biome may first read all of the project's dependencies.
  requestFor: () => ({ args: ["check"], patience: 10 }),
};

/** Each of the files that both tools are at work on, and in which either finds anything. Throws if Biome fails. */
export async function compareWithBiome(
  workspace: Workspace,
  paths: readonly string[],
  options: BatchOptions,
): Promise<FileComparison[]> {
  const pieces: Piece[] = [];
  for (const path of paths) {
    const settings = await workspace.project.settingsFor(path);
    const { biome } = settings;
    if (!biome) continue;
    // Biome is also asked about a file that cannot be read here, and reads each one itself.
    const unread = { path, text: "", hasBom: false, settings, biome, steps: EVERYTHING };
    pieces.push({ ...(readPiece(path, settings, EVERYTHING) ?? unread), isSaved: true });
  }
  const replies = await ask(BIOME_CHECK, pieces);
  assertAnswered(replies.flatMap(({ findings }) => findings));
  const byPath = new Map(replies.map((reply) => [reply.piece.path, reply]));

  const comparisons: FileComparison[] = [];
  for await (const { path, diagnostics: found } of workspace.processFiles([...byPath.keys()].sort(), CHECK, options)) {
    const diagnostics = found.filter(({ category }) => !covers(ESLINT, category));
    assertAnswered(diagnostics);
    const { text = "", findings: all = [] } = byPath.get(path) ?? {};
    // Biome's remarks on its own configuration are not about code.
    const findings = all.filter(({ category }) => category !== "deserialize");
    if (diagnostics.length + findings.length === 0) continue;
    comparisons.push({ path, text, ...paired(diagnostics, locateFindings(findings, text)) });
  }
  return comparisons;
}

function assertAnswered(findings: readonly Pick<Diagnostic, "category" | "message">[]): void {
  const failure = findings.find(({ category }) => category === "internalError/biome");
  if (failure)
    throw new UsageError(`Nothing was changed, because there is nothing to compare with. ${failure.message}`);
}

/** Findings of one rule pair up by their line, and then in their order, since releases differ in where they point. */
function paired(ours: readonly Diagnostic[], theirs: readonly Diagnostic[]): Omit<FileComparison, "path" | "text"> {
  const [added, lost] = [new Set(ours), new Set(theirs)];
  // What is only a remark about a file in Biome, and a warning here, is new.
  const ruleOf = (each: Diagnostic): string =>
    concernOf(each) === "other" ? each.severity : currentCategoryOf(each.category);
  for (const keyOf of [(each: Diagnostic) => `${ruleOf(each)} ${each.from?.line}`, ruleOf]) {
    const free = groupBy(lost, keyOf);
    for (const diagnostic of added) {
      const match = free.get(keyOf(diagnostic))?.shift();
      if (match && lost.delete(match)) added.delete(diagnostic);
    }
  }
  // Parsers agree that a file is broken, and seldom on how often.
  const isSyntaxError = (each: Diagnostic): boolean => concernOf(each) === "parse";
  const isDisputed = (each: Diagnostic): boolean =>
    !isSyntaxError(each) || !ours.some(isSyntaxError) || !theirs.some(isSyntaxError);
  const isAdded = (each: Diagnostic): boolean => added.has(each) && isDisputed(each);
  return {
    shared: ours.filter((each) => !isAdded(each)),
    added: ours.filter(isAdded),
    lost: [...lost].filter(isDisputed),
  };
}
