import { contains, type Edit, keptComments, type Range, replace } from "ecotone";
import type { JsFile } from "ecotone/js";

/** Adds to the end of a replacement the comments that it would lose: all that it covers, but for those in `copied`. */
export function keepingComments(file: JsFile, edit: Edit, ...copied: Range[]): Edit {
  const lost = file.commentsIn(edit).filter((each) => !copied.some((range) => contains(range, each)));
  if (lost.length === 0) return edit;
  const comments = lost.map((each) => keptComments(file, each)).join("");
  return replace(edit, `${edit.text} ${comments.replace(/(?<=\*\/) $/, "")}`);
}
