import { setImmediate } from "node:timers/promises";
import { isFixFailure } from "../../../analyzer/category.js";
import type { FileSettings } from "../../configuration/project.js";
import { hashOf } from "../../files/fingerprints.js";
import { rewriteText } from "../../files/write.js";
import type { Dependency, FileResult, TextResult } from "../../result.js";
import { changesText, FORMAT_TASK, type Task, withoutChanges } from "../../task.js";
import type { Examiner } from "../examination.js";
import { describeWriteError } from "../file-errors.js";
import { stepsFor } from "../steps.js";
import { formatPieces } from "./format.js";
import { fixPieces, lintPieces } from "./lint.js";
import { merged, type Outcome, outcomesOf } from "./outcome.js";
import { type FilePiece, type Piece, pieceOf, readPiece } from "./piece.js";
import { relianceOfBiome } from "./reliance.js";

/** Ecotone's own part of a task on files, in their order. It writes those that it changes. */
export type OwnPass = (paths: readonly string[], task: Task) => AsyncGenerator<FileResult>;

/** A report shows about this many files, and asks for their diffs one by one. */
const DIFFS_AT_ONCE = 24;
const FIX_TASK: Task = { lint: true, assist: true, fix: "safe" };
const HEARTBEAT_MILLISECONDS = 1000;

/** Joins the work of the project's Biome to Ecotone's own, so that callers get one result for each text. */
export class BiomePartner {
  readonly #examiner: Examiner;
  /** The files of the last run that are not formatted, and whose diffs nobody has asked for. */
  #unformatted: Piece[] = [];
  #formatted = new Map<string, { readonly before: string; readonly after: string }>();

  constructor(examiner: Examiner) {
    this.#examiner = examiner;
  }

  /** The results of `own` with Biome's added. A run that only checks has both at work at once. */
  async *processFiles(
    files: ReadonlyMap<string, FileSettings>,
    task: Task,
    own: OwnPass,
    isTracked: boolean,
  ): AsyncGenerator<FileResult> {
    const waiting: FileResult[] = [];
    const results = own([...files.keys()], task);
    if (changesText(task)) for await (const result of results) waiting.push(result);

    const unwritten = new Set(waiting.flatMap(({ path, isChanged }) => (isChanged === false ? path : [])));
    const pieces = [...files].flatMap(([path, settings]) =>
      unwritten.has(path) ? [] : (readPiece(path, settings, stepsFor(path, settings, task)?.biome) ?? []),
    );
    const relianceOf = relianceOfBiome((path) => this.#examiner.tracker.dependencyOn(path));
    const byPath = new Map(
      pieces.map((piece) => [piece.path, { piece, reads: isTracked ? relianceOf(piece) : undefined }]),
    );
    let outcomes: ReadonlyMap<string, Outcome> | undefined;
    const running = this.#outcomesOf(pieces, task).then((all) => (outcomes = all));
    const finish = (result: FileResult): FileResult => {
      const [known, outcome] = [byPath.get(result.path), outcomes?.get(result.path)];
      if (!known || !outcome) return result;
      const joined = this.#examiner.hideKnown(result.path, outcome.text, merged(result, outcome, task));
      return { ...joined, evidence: evidenceOf(result, known.piece, known.reads) };
    };

    for await (const result of results) {
      waiting.push(result);
      if (outcomes) yield* waiting.splice(0).map(finish);
      else await setImmediate();
    }
    const all = await running;
    const rewritten = await this.#writeOut(pieces, all, waiting, task, own);
    for (const result of waiting) {
      const later = rewritten.get(result.path);
      yield later?.isChanged === false ? later : finish(later ?? result);
    }
  }

  /** `own` is Ecotone's part of the task on a text. */
  async processText(
    path: string,
    text: string,
    settings: FileSettings,
    task: Task,
    own: (text: string, task: Task) => Promise<TextResult>,
  ): Promise<TextResult> {
    const first = await own(text, task);
    const piece = pieceOf(path, first.output ?? text, settings, task);
    if (!piece || first.status !== "checked") return first;
    const outcome = (await this.#outcomesOf([piece], task)).get(path) as Outcome;
    const last = outcome.text === piece.text ? first : following(first, await own(outcome.text, withoutChanges(task)));
    const output = outcome.text === text ? undefined : outcome.text;
    return this.#examiner.hideKnown(path, outcome.text, { ...merged(last, outcome, task), output });
  }

  /** The text after the safe fixes of those rules that run through Biome and that `includes` names. */
  async fixedText(
    path: string,
    text: string,
    settings: FileSettings,
    includes: (category: string) => boolean,
  ): Promise<string> {
    const piece = pieceOf(path, text, settings, FIX_TASK);
    const [found] = await lintPieces(piece ? [piece] : [], FIX_TASK, this.#examiner);
    const findings = found?.findings.filter(({ category }) => includes(category)) ?? [];
    const [fixed] = await fixPieces(found ? [{ ...found, findings }] : [], FIX_TASK, this.#examiner);
    return fixed?.text ?? text;
  }

  /** What Biome makes of a text that is not formatted. */
  async formattedText(path: string, text: string, settings: FileSettings): Promise<string | undefined> {
    const piece = pieceOf(path, text, settings, FORMAT_TASK);
    if (piece && this.#formatted.get(path)?.before !== text) {
      const next = this.#unformatted.findIndex((each) => each.path === path) + 1;
      const others = next === 0 ? [] : this.#unformatted.splice(0, next + DIFFS_AT_ONCE).slice(next);
      const replies = await formatPieces([piece, ...others], FORMAT_TASK);
      this.#formatted = new Map(
        replies.map((reply) => [reply.piece.path, { before: reply.piece.text, after: reply.text }]),
      );
    }
    return this.#formatted.get(path)?.after;
  }

  async #outcomesOf(pieces: readonly Piece[], task: Task): Promise<Map<string, Outcome>> {
    const heartbeat = setInterval(() => void this.#examiner.beforeEachText?.(), HEARTBEAT_MILLISECONDS);
    const outcomes = await outcomesOf(pieces, task, this.#examiner).finally(() => clearInterval(heartbeat));
    this.#unformatted = pieces.filter(({ path }) =>
      outcomes.get(path)?.findings.some(({ category }) => category === "format"),
    );
    this.#formatted.clear();
    return outcomes;
  }

  /** Writes the texts that Biome has changed, and gives Ecotone's results for them. */
  async #writeOut(
    pieces: readonly FilePiece[],
    outcomes: ReadonlyMap<string, Outcome>,
    earlier: readonly FileResult[],
    task: Task,
    own: OwnPass,
  ): Promise<Map<string, FileResult>> {
    const before = new Map(earlier.map((result) => [result.path, result]));
    const after = new Map<string, FileResult>();
    const written: string[] = [];
    for (const { path, text, original } of pieces) {
      const [first, output = text] = [before.get(path), outcomes.get(path)?.text];
      if (output === text || first?.status !== "checked") continue;
      try {
        rewriteText(path, original, output);
        this.#examiner.host.forget(path);
        written.push(path);
      } catch (error) {
        after.set(path, { ...first, isChanged: false, diagnostics: [describeWriteError(error), ...first.diagnostics] });
      }
    }
    for await (const result of own(written, withoutChanges(task))) {
      after.set(result.path, { ...following(before.get(result.path) as FileResult, result), isChanged: true });
    }
    return after;
  }
}

/** The result for a text that has changed again, with what only the first pass could tell. */
function following<Result extends Omit<TextResult, "output">>(first: Result, last: Result): Result {
  const diagnostics = [...first.diagnostics.filter(isFixFailure), ...last.diagnostics];
  return { ...last, diagnostics, skippedFixes: first.skippedFixes };
}

/** Both passes must have seen the same text, or the result is not kept. */
function evidenceOf(
  { evidence }: FileResult,
  piece: FilePiece,
  reads: readonly Dependency[] | undefined,
): FileResult["evidence"] {
  if (!evidence) return undefined;
  const isSteady = reads && evidence.stamp === piece.stamp && evidence.hash === hashOf(piece.text);
  return isSteady ? { ...evidence, reads: [...evidence.reads, ...reads] } : { ...evidence, isPassing: true };
}
