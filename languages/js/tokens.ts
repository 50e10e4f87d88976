import { firstIndexFrom } from "../../analyzer/ranges.js";
import type { Comment, Range } from "../../analyzer/syntax.js";
import { fileOf, type JsFile } from "./file.js";
import type { Node } from "./nodes.generated.js";

/** A keyword, name or punctuator. Tokens are scanned on demand, in the gaps between nodes. */
export interface Token extends Range {
  readonly text: string;
}

const PUNCTUATOR = String.raw`\.\.\.|>>>=?|[=!]==?|=>|\?\.(?!\d)|\+\+|--|(?:\*\*|<<|>>|&&|\|\||\?\?|[-+*/%&|^<>])=?`;
const WORD = String.raw`[#\p{ID_Continue}$]+`;
const FORWARD = new RegExp(`${WORD}|${PUNCTUATOR}|[^]`, "uy");
const BACKWARD = new RegExp(`(?<=(${WORD}|${PUNCTUATOR}|[^]))`, "uy");
const SPACE = /\s/;

/** The first token at or after `offset`. Inside a string or template, that is a single character of it. */
export function tokenFrom(file: JsFile, offset: number): Token | undefined {
  const { text, comments } = file;
  let start = offset;
  for (let next = firstIndexFrom(comments, offset); ; next++) {
    while (SPACE.test(text[start] ?? "")) start++;
    const comment = comments[next];
    if (comment?.start !== start) break;
    start = comment.end;
  }
  FORWARD.lastIndex = start;
  const token = FORWARD.exec(text)?.[0];
  return token === undefined ? undefined : inCode(file, { start, end: start + token.length, text: token });
}

/** The last token that ends at or before `offset`. */
export function tokenUpTo(file: JsFile, offset: number): Token | undefined {
  const { text, comments } = file;
  let end = offset;
  let floor = 0;
  for (let previous = firstIndexFrom(comments, offset) - 1; ; previous--) {
    const comment = comments[previous];
    floor = comment?.end ?? 0;
    while (end > floor && SPACE.test(text[end - 1] ?? "")) end--;
    if (!comment || end > floor) break;
    end = comment.start;
  }
  BACKWARD.lastIndex = end;
  const length = BACKWARD.exec(text)?.[1]?.length;
  if (length === undefined) return undefined;
  const start = Math.max(floor, end - length);
  return inCode(file, { start, end, text: text.slice(start, end) });
}

function inCode(file: JsFile, token: Token): Token | undefined {
  const region = file.regions.find(({ start, end }) => start < token.end && token.start < end);
  return region && token;
}

/** The token that follows `node`. */
export function tokenAfter(node: Node): Token | undefined {
  return tokenFrom(fileOf(node), node.end);
}

/** The token that precedes `node`. */
export function tokenBefore(node: Node): Token | undefined {
  return tokenUpTo(fileOf(node), node.start);
}

/** The token that `node` starts with, such as a statement's keyword. */
export function firstToken(node: Node): Token {
  return tokenFrom(fileOf(node), node.start) ?? { start: node.start, end: node.start, text: "" };
}

/** The token that `node` ends with. */
export function lastToken(node: Node): Token {
  return tokenUpTo(fileOf(node), node.end) ?? { start: node.end, end: node.end, text: "" };
}

/** The first token `text` in `range`. Give it a gap between nodes, as strings are not told apart from code. */
export function findToken(file: JsFile, range: Range, text: string): Token | undefined {
  for (let token = tokenFrom(file, range.start); token && token.start < range.end; token = tokenFrom(file, token.end)) {
    if (token.text === text) return token;
  }
  return undefined;
}

/** The operator of a binary, logical or assignment expression. */
export function operatorToken(node: Node & { readonly left: Node; readonly operator: string }): Token {
  const file = fileOf(node);
  let start = node.left.end;
  for (let token = tokenFrom(file, start); token; token = tokenFrom(file, token.end)) {
    start = token.start;
    if (token.text !== ")") break;
  }
  return { start, end: start + node.operator.length, text: node.operator };
}

/** The comments between `node` and the token before it. */
export function commentsBefore(node: Node): Comment[] {
  const file = fileOf(node);
  return file.commentsIn({ start: tokenUpTo(file, node.start)?.end ?? 0, end: node.start });
}

/** The comments between `node` and the token after it. */
export function commentsAfter(node: Node): Comment[] {
  const file = fileOf(node);
  return file.commentsIn({ start: node.end, end: tokenFrom(file, node.end)?.start ?? file.text.length });
}

/** The comments within `node`. */
export function commentsInside(node: Node): Comment[] {
  return fileOf(node).commentsIn(node);
}
