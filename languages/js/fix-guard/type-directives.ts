import { wording } from "../../../analyzer/edits/comments.js";
import type { Edit } from "../../../analyzer/edits/edit.js";
import { contains, firstIndexFrom, overlaps } from "../../../analyzer/ranges.js";
import { defineService } from "../../../analyzer/service.js";
import type { Range } from "../../../analyzer/syntax.js";
import type { JsFile } from "../file.js";

/** A `@ts-expect-error` or `@ts-ignore`. Its range runs from the comment's end to the end of the line that it covers. */
interface Directive extends Range {
  readonly comment: Range;
  readonly expectsError: boolean;
}

/**
 * Whether the edits could make the compiler complain: by changing a line that must have a type error, or by moving code
 * off a line whose errors are ignored.
 */
export function disturbsTypeDirective(file: JsFile, edits: readonly Edit[]): boolean {
  const all = file.get(typeDirectives);
  return edits.some((edit) =>
    all
      .slice(Math.max(0, firstIndexFrom(all, edit.start) - 1), firstIndexFrom(all, edit.end))
      .some((directive) => overlaps(edit, directive) && disturbs(file, edit, directive)),
  );
}

function disturbs(file: JsFile, edit: Edit, { comment, end, expectsError }: Directive): boolean {
  const whole = { start: comment.start, end };
  if (contains(edit, whole) && wording(edit.text).includes(wording(file.slice(whole)))) return false;
  return expectsError || /[\r\n]/.test(edit.text + file.slice(edit));
}

/** As the compiler reads them: at the start of a comment's last line. */
const DIRECTIVE = /(?:^|\n)[\s/*]*@ts-(expect-error|ignore)\b.*$/;
const PASSED_OVER = /^\s*(?:\/\/|$)/;

const typeDirectives = defineService(function typeDirectives(file: JsFile): Directive[] {
  return file.comments.flatMap((comment) => {
    const kind = comment.value.includes("@ts-") && DIRECTIVE.exec(comment.value)?.[1];
    if (!kind) return [];
    const { lines } = file;
    let line = lines.lineOf(comment.end) + 1;
    while (line < lines.count && PASSED_OVER.test(lines.textOf(line))) line++;
    return { start: comment.end, end: lines.endOf(line), comment, expectsError: kind === "expect-error" };
  });
});
