import type { Finding } from "../finding.js";
import { contains, firstIndexFrom } from "../ranges.js";
import type { Catalog } from "../rule-set.js";
import type { SourceFile } from "../source-file.js";
import type { Comment } from "../syntax.js";
import { type Directive, PLACEHOLDER_REASON, parseDirectives, type Target } from "./parse.js";
import * as problems from "./problems.js";

/** One category of one comment. `start` and `end` bound the text that it covers. */
export interface Suppression {
  readonly form: "file" | "range" | "line";
  readonly category: string;
  readonly instance: string | undefined;
  readonly comment: Comment;
  /** False when this run could not tell whether it is needed. */
  readonly isJudged: boolean;
  readonly start: number;
  end: number;
}

/** Reads a file's suppression comments: what each covers, and what is wrong with them. */
export class SuppressionReader {
  readonly suppressions: Suppression[] = [];
  readonly problems: Finding[] = [];
  readonly #file: SourceFile;
  readonly #catalog: Catalog;
  readonly #openRanges: Suppression[] = [];

  constructor(file: SourceFile, catalog: Catalog) {
    this.#file = file;
    this.#catalog = catalog;
    if (!file.text.includes("-ignore")) return;

    for (const comment of file.comments) {
      for (const directive of parseDirectives(comment, file.text)) {
        if ("problem" in directive) this.problems.push(problems.malformed(directive));
        else this.#read(comment, directive);
      }
    }
    for (const { comment, category } of this.#openRanges) this.problems.push(problems.unclosedRange(comment, category));
    this.#chainStackedLines();
  }

  #read(comment: Comment, { form, targets, reason }: Directive): void {
    const { language, text, lines } = this.#file;
    const categoryOf = ({ category }: Target) => this.#catalog.currentCategoryOf?.(category) ?? category;
    const statusOf = (target: Target) => this.#catalog.statusOf(categoryOf(target), language);
    const typo = targets.find((target) => target.category !== "format" && statusOf(target) === "unknown");
    if (typo) return void this.problems.push(problems.unknownCategory(typo, this.#catalog.nearest(typo.category)));

    const forAnalyzer = targets.filter(({ category }) => category !== "format");
    if (forAnalyzer.length === 0) return;
    if (reason.text === PLACEHOLDER_REASON) this.problems.push(problems.placeholderReason(reason));
    if (form === "all" && !this.#precedesCode(comment)) {
      return void this.problems.push(problems.misplacedFileSuppression(comment));
    }

    for (const target of forAnalyzer) {
      const category = categoryOf(target);
      // A comment with a former name was written for an earlier version of the rule, which may have found more.
      const status = category === target.category ? statusOf(target) : "notRun";
      const common = {
        category,
        instance: target.instance,
        comment,
        isJudged: status === "runs",
        start: comment.start,
      };
      if (status === "otherLanguage") {
        this.problems.push(problems.otherLanguage(comment, category));
      } else if (form === "all") {
        this.suppressions.push({ ...common, form: "file", start: 0, end: text.length });
      } else if (form === "line") {
        this.suppressions.push({ ...common, form, end: lines.endOf(lines.lineOf(comment.end) + 1) });
      } else if (form === "start") {
        const range: Suppression = { ...common, form: "range", end: text.length };
        this.suppressions.push(range);
        this.#openRanges.push(range);
      } else {
        this.#closeRange(comment, category);
      }
    }
  }

  #closeRange(comment: Comment, category: string): void {
    const index = this.#openRanges.findLastIndex((open) => open.category === category);
    const [range] = index === -1 ? [] : this.#openRanges.splice(index, 1);
    if (range) range.end = comment.end;
    else this.problems.push(problems.unmatchedEnd(comment, category));
  }

  /** A line suppression that covers another reaches as far as that one does. */
  #chainStackedLines(): void {
    let next: Suppression | undefined;
    let nextLineEnd = -1;
    for (const suppression of this.suppressions.toReversed()) {
      if (suppression.form !== "line") continue;
      if (next && (next.comment === suppression.comment || next.start <= suppression.end))
        suppression.end = nextLineEnd;
      next = suppression;
      nextLineEnd = suppression.end;
    }
  }

  #precedesCode(comment: Comment): boolean {
    const { comments, regions, text } = this.#file;
    const start = regions.find((region) => contains(region, comment))?.start ?? 0;
    const earlier = comments.slice(firstIndexFrom(comments, start), firstIndexFrom(comments, comment.start) + 1);
    return earlier.every((each, index) =>
      /^(#!.*)?\s*$/.test(text.slice(earlier[index - 1]?.end ?? start, each.start)),
    );
  }
}
