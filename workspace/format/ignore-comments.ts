import { applyEdits, replace } from "../../analyzer/fixes/edit.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import { parseDirectives, type SuppressionForm } from "../../analyzer/suppressions/parse.js";
import type { Comment } from "../../analyzer/syntax.js";

/** The text to hand to oxfmt, and the way back from what it returns. */
export interface Disguise {
  readonly text: string;
  restore(formatted: SourceFile): string;
}

const OXFMT_DIRECTIVE = /^\s*(prettier|oxfmt)-ignore\s*$/;
const IGNORE = "prettier-ignore";
const INERT = "ecotone-keep-it";

/** Whether the file opens with `biome-ignore-all format`. */
export function isFileIgnored(file: SourceFile): boolean {
  let end = 0;
  for (const comment of file.comments) {
    if (!/^(#!.*)?\s*$/.test(file.text.slice(end, comment.start))) return false;
    if (ignoresFormat(comment, file, "all")) return true;
    end = comment.end;
  }
  return false;
}

/** Turns `biome-ignore format` comments into the one that oxfmt obeys, and disarms those that Biome does not obey. */
export function disguiseIgnoreComments(file: SourceFile): Disguise {
  const swapped = file.comments.filter((comment) => ignoresFormat(comment, file, "line") || isStandIn(comment));
  const edits = swapped.map((comment) => {
    const word = isStandIn(comment) ? INERT : IGNORE;
    return replace(
      comment,
      file.slice(comment).replace(comment.value, () => ` ${word}${comment.type === "Block" ? " " : ""}`),
    );
  });
  return {
    text: applyEdits(file.text, edits),
    restore(formatted) {
      const originals = swapped.map((comment) =>
        file.slice(comment).trimEnd().replace(/\r?\n/g, formatted.lines.ending),
      );
      const standIns = swapped.length === 0 ? [] : formatted.comments.filter(isStandIn);
      return applyEdits(
        formatted.text,
        standIns.map((comment, index) => replace(comment, originals[index] ?? "")),
      );
    },
  };
}

function isStandIn({ value }: Comment): boolean {
  return OXFMT_DIRECTIVE.test(value) || value.trim() === INERT;
}

function ignoresFormat(comment: Comment, file: SourceFile, form: SuppressionForm): boolean {
  return parseDirectives(comment, file.text).some(
    (directive) =>
      "form" in directive && directive.form === form && directive.targets.some(({ category }) => category === "format"),
  );
}
