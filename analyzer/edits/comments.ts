import { firstIndexFrom } from "../ranges.js";
import type { SourceFile } from "../source-file.js";
import type { Comment } from "../syntax.js";
import type { Edit } from "./edit.js";

/** A comment's text without its layout, since moved code may be indented anew. */
export function wording(text: string): string {
  return text.replace(/\s+/g, "");
}

/** The comments that `edits` overwrite, wholly or in part, and do not write back. */
export function commentsLostBy(file: SourceFile, edits: readonly Edit[]): Comment[] {
  const touched = new Set(edits.flatMap((edit) => commentsTouchedBy(file.comments, edit)));
  if (touched.size === 0) return [];
  const written = wording(edits.map((edit) => edit.text).join(""));
  // Where the search for each wording resumes, so that two like comments need two copies.
  const searchFrom = new Map<string, number>();
  return [...touched].filter((comment) => {
    const text = wording(file.slice(comment));
    const index = written.indexOf(text, searchFrom.get(text));
    if (index !== -1) searchFrom.set(text, index + text.length);
    return index === -1;
  });
}

function commentsTouchedBy(comments: readonly Comment[], edit: Edit): Comment[] {
  const first = Math.max(0, firstIndexFrom(comments, edit.start) - 1);
  return comments.slice(first, firstIndexFrom(comments, edit.end)).filter((comment) => comment.end > edit.start);
}

/** Whether every comment of `before` is still a comment in `after`, but for those removed on purpose. */
export function keepsComments(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
  removed: readonly string[],
): boolean {
  const available = new Map<string, number>();
  const count = (text: string, change: number): number => {
    const key = wording(text);
    const total = (available.get(key) ?? 0) + change;
    available.set(key, total);
    return total;
  };
  for (const text of [...commentTexts(after), ...removed]) count(text, 1);
  return commentTexts(before).every((text) => count(text, -1) >= 0);
}

function commentTexts(files: readonly SourceFile[]): string[] {
  return files.flatMap((file) => file.comments.map((comment) => file.slice(comment)));
}
