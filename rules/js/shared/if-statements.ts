import { between, indentationOf, type Range } from "ecotone";
import { isOfType, type JsFile, type Node, type NodeOf, reindented, tokenAfter } from "ecotone/js";

/** Whether an `else` written after `statement` would join an `if` inside it. */
export function mayTakeElse(statement: Node): boolean {
  if (statement.type === "IfStatement") return !statement.alternate || mayTakeElse(statement.alternate);
  return (
    isOfType(
      statement,
      "ForStatement",
      "ForInStatement",
      "ForOfStatement",
      "WhileStatement",
      "WithStatement",
      "LabeledStatement",
    ) && mayTakeElse(statement.body)
  );
}

/** The `if` that is all of `block`. */
export function loneIfOf(block: Node | null): NodeOf<"IfStatement"> | undefined {
  const only = block?.type === "BlockStatement" && block.body.length === 1 ? block.body[0] : undefined;
  return only?.type === "IfStatement" ? only : undefined;
}

/** The range from `else` to the end of its branch. */
export function elseClauseOf(node: NodeOf<"IfStatement">): Range {
  return { start: tokenAfter(node.consequent)?.start ?? node.end, end: node.end };
}

/** Whether a comment stands in `outer` but not in `inner`. */
export function hasCommentsAround(file: JsFile, inner: Range, outer: Range): boolean {
  return file.commentsIn(outer).length > file.commentsIn(inner).length;
}

/** Takes the braces from around the only statement of a block, ending it if it would run into what follows. */
export function withoutBraces(file: JsFile, block: Node, only: Node): string {
  const text = reindented(file, only, indentationOf(block));
  const next = tokenAfter(block);
  const runsOn =
    next &&
    !/[;}]$/.test(text) &&
    next.text !== "}" &&
    (/^[([`+\-/<*]/.test(next.text) || !file.slice(between(block, next)).includes("\n"));
  return runsOn ? `${text};` : text;
}

/** Whether `node` is the `if` of an `else if`. */
export function isElseIf(node: Node): boolean {
  return node.type === "IfStatement" && node.parent.type === "IfStatement" && node.parent.alternate === node;
}
