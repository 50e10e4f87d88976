import { contains, type Edit, keptComments, type Range, replace, span } from "ecotone";
import { commentsAfter, commentsBefore, type JsFile, type Node } from "ecotone/js";

/** Adds to the end of a replacement the comments that it would lose: all that it covers, but for those in `copied`. */
export function keepingComments(file: JsFile, edit: Edit, ...copied: Range[]): Edit {
  const lost = file.commentsIn(edit).filter((each) => !copied.some((range) => contains(range, each)));
  if (lost.length === 0) return edit;
  const comments = lost.map((each) => keptComments(file, each)).join("");
  return replace(edit, `${edit.text} ${comments.replace(/(?<=\*\/) $/, "")}`);
}

/** The range of `node` with the block comments on either side of it, which can move with it within a line. */
export function withComments(node: Node): Range {
  const [before, after] = [commentsBefore(node), commentsAfter(node)];
  const canMove = [...before, ...after].every(({ type, value }) => type === "Block" && !value.includes("\n"));
  return canMove ? span(before[0] ?? node, after.at(-1) ?? node) : node;
}
