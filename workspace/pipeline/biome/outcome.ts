import { concernOf } from "../../../analyzer/category.js";
import type { Finding } from "../../../analyzer/finding.js";
import { groupBy } from "../../../analyzer/grouping.js";
import { type Diagnostic, keyOf, locateFindings, type TextResult } from "../../result.js";
import { changesText, type Task } from "../../task.js";
import type { Examiner } from "../examination.js";
import { withAssistLevel } from "../process-text.js";
import type { Reply } from "./ask.js";
import { formatPieces } from "./format.js";
import { fixPieces, lintPieces } from "./lint.js";
import { type Piece, withText } from "./piece.js";

/** Biome's part of a task on one text. */
export interface Outcome {
  readonly text: string;
  /** They refer to `text`. */
  readonly findings: readonly Finding[];
  readonly hasFailed: boolean;
  readonly ignoredOptions: readonly string[];
}

/** Biome's part of the task, by path. Nothing is written, and a failure of Biome's is among the findings. */
export async function outcomesOf(
  pieces: readonly Piece[],
  task: Task,
  examiner: Examiner,
): Promise<Map<string, Outcome>> {
  if (!changesText(task)) {
    const replies = await Promise.all([lintPieces(pieces, task, examiner), formatPieces(pieces, task)]);
    return combined(pieces, replies.flat());
  }

  const found = await lintPieces(pieces, task, examiner);
  const fixed = await fixPieces(found, task, examiner);
  const beforeFormatting = withTexts(pieces, fixed);
  const formatted = await formatPieces(beforeFormatting, task);
  const finished = withTexts(beforeFormatting, formatted);
  const changed = finished.filter((piece, index) => piece !== pieces[index]);
  const outdated = new Set(changed.map(({ path }) => path));
  return combined(finished, [
    ...found.filter(({ piece, hasFailed }) => hasFailed || !outdated.has(piece.path)),
    ...fixed.filter(({ hasFailed }) => hasFailed),
    ...(await lintPieces(changed, task, examiner)),
    ...formatted,
  ]);
}

/** Ecotone's result for the outcome's text, with Biome's findings added. */
export function merged<Result extends Omit<TextResult, "output">>(own: Result, outcome: Outcome, task: Task): Result {
  if (own.status !== "checked") return own;
  const hasSyntaxErrors = own.diagnostics.some((each) => concernOf(each) === "parse");
  const theirs = outcome.findings.filter((each) => !hasSyntaxErrors || concernOf(each) !== "parse");
  const added = locateFindings(withAssistLevel(theirs, task), outcome.text);
  const placeOf = ({ category, start = -1 }: Diagnostic): number =>
    category === "format" ? outcome.text.length + 1 : start;
  return {
    ...own,
    status: outcome.hasFailed ? "skipped" : "checked",
    diagnostics:
      added.length > 0 ? [...own.diagnostics, ...added].sort((a, b) => placeOf(a) - placeOf(b)) : own.diagnostics,
    ...(outcome.ignoredOptions.length > 0 && { ignoredOptions: outcome.ignoredOptions }),
  };
}

function withTexts(pieces: readonly Piece[], replies: readonly Reply[]): Piece[] {
  const texts = new Map(replies.map(({ piece, text }) => [piece.path, text]));
  return pieces.map((piece) => withText(piece, texts.get(piece.path) ?? piece.text));
}

function combined(pieces: readonly Piece[], replies: readonly Reply[]): Map<string, Outcome> {
  const byPath = groupBy(replies, ({ piece }) => piece.path);
  return new Map(
    pieces.map(({ path, text }) => {
      const own = byPath.get(path) ?? [];
      // The linter and the formatter both report a syntax error.
      const findings = new Map(own.flatMap(({ findings }) => findings).map((each) => [keyOf(each), each]));
      const ignoredOptions = own.flatMap((reply) => reply.ignoredOptions ?? []);
      return [
        path,
        { text, findings: [...findings.values()], hasFailed: own.some((reply) => reply.hasFailed), ignoredOptions },
      ];
    }),
  );
}
