import { applyEdits, normalizeEdits, replace } from "../../analyzer/edits/edit.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import { parseDirectives, type SuppressionForm } from "../../analyzer/suppressions/parse.js";
import type { Comment } from "../../analyzer/syntax.js";
import { restoreSemicolons } from "./ignored-semicolons.js";

/** The text to hand to oxfmt, and the way back from what it returns. */
export interface Disguise {
  readonly text: string;
  /** What the comments in `text` say. */
  readonly commentValues: readonly string[];
  restore(formatted: SourceFile): string;
}

const OBEYED = "prettier-ignore";
const DISARMED = "prettier-IGNORE";
const STAND_IN = /^\s*(prettier-ignore|oxfmt-ignore|prettier-IGNORE)\s*$/;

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
  const standIns = new Map<Comment, string>();
  for (const comment of file.comments) {
    if (STAND_IN.test(comment.value)) standIns.set(comment, DISARMED);
    else if (ignoresFormat(comment, file, "line")) standIns.set(comment, OBEYED);
  }
  const edits = [...standIns].map(([comment, word]) => {
    const value = comment.type === "Block" ? ` ${word} ` : ` ${word}`;
    return replace(comment, file.slice(comment).replace(comment.value, value));
  });
  return {
    text: applyEdits(file.text, edits),
    commentValues: file.comments.map((comment) => standIns.get(comment) ?? comment.value),
    restore(formatted) {
      const originals = [...standIns.keys()].map((comment) => file.slice(comment).trimEnd());
      const restored = formatted.comments
        .filter(({ value }) => STAND_IN.test(value))
        .map((comment, index) => replace(comment, (originals[index] ?? "").replace(/\r?\n/g, formatted.lines.ending)));
      const ignores = [...standIns].flatMap(([comment, word]) => (word === OBEYED ? comment : []));
      return applyEdits(formatted.text, normalizeEdits([...restored, ...restoreSemicolons(file, formatted, ignores)]));
    },
  };
}

function ignoresFormat(comment: Comment, file: SourceFile, form: SuppressionForm): boolean {
  return parseDirectives(comment, file.text).some(
    (directive) =>
      "form" in directive && directive.form === form && directive.targets.some(({ category }) => category === "format"),
  );
}
