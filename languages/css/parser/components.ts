import { tokenize, tokenTypes } from "@eslint/css-tree/tokenizer";
import { MAX_TREE_DEPTH, type Range, refuseDeepNesting } from "../../../analyzer/syntax.js";
import { type Draft, UNLINKED } from "../../tree.js";
import type { FunctionValue, Group, Value } from "../nodes.js";
import { normalizeName, type ParseContext, report } from "./context.js";

const NUMBER = /^[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?/i;
const UNICODE_RANGE = /u\+[\da-f?]{1,6}(?:-[\da-f]{1,6})?(?=\s*[,;}])/iy;
const CLOSED_STRING = /(?<!\\)(?:\\\\)*["']$/;
const CLOSERS = { "(": ")", "[": "]", "{": "}" } as const;

interface OpenBracket {
  readonly node: Draft<FunctionValue | Group>;
  readonly closer: string;
  readonly siblings: Value[];
}

/** The first stage: tokens, nested by their brackets, without whitespace and comments. */
export function readComponents(context: ParseContext, region: Range): Value[] {
  const { text } = context;
  const top: Value[] = [];
  const open: OpenBracket[] = [];
  let current = top;
  let resumeAt = 0;

  const enter = (node: Draft<FunctionValue | Group>, closer: string): void => {
    if (open.length >= MAX_TREE_DEPTH) refuseDeepNesting();
    current.push(node);
    open.push({ node, closer, siblings: current });
    current = node.children as Value[];
  };
  const leave = (end: number, isClosed: boolean): void => {
    const { node, closer, siblings } = open.pop() as OpenBracket;
    if (!isClosed) report(context, { start: end, end }, `Expected \`${closer}\`.`);
    node.end = end;
    current = siblings;
  };
  const close = (closer: string, start: number): void => {
    // A brace also ends the parentheses inside it, so that a missing `)` spoils one declaration only.
    const index = closer === "}" ? open.findLastIndex((each) => each.closer === closer) : open.length - 1;
    if (open[index]?.closer !== closer) {
      report(context, { start, end: start + 1 }, `Unexpected \`${closer}\`.`);
      return;
    }
    while (open.length > index + 1) leave(start, false);
    leave(start + 1, true);
  };

  forEachToken(context, region, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace || start < resumeAt) return;
    const raw = text.slice(start, end);
    if (type === tokenTypes.Comment) return addBlockComment(context, raw, start);
    if (raw === ")" || raw === "]" || raw === "}") return close(raw, start);
    if (raw === "(" || raw === "[" || raw === "{") {
      return enter({ type: "Group", start, end, parent: UNLINKED, bracket: raw, children: [] }, CLOSERS[raw]);
    }
    if (type === tokenTypes.Function) {
      const name = normalizeName(raw.slice(0, -1));
      const nameRange = { start, end: end - 1 };
      return enter({ type: "Function", start, end, parent: UNLINKED, name, nameRange, children: [] }, ")");
    }
    UNICODE_RANGE.lastIndex = start;
    if ((raw === "u" || raw === "U") && UNICODE_RANGE.test(text)) {
      resumeAt = UNICODE_RANGE.lastIndex;
      current.push({ type: "UnicodeRange", start, end: resumeAt, parent: UNLINKED });
    } else if (type !== tokenTypes.CDO && type !== tokenTypes.CDC) {
      current.push(leaf(context, type, raw, start));
    }
  });
  while (open.length > 0) leave(region.end, false);
  return top;
}

type OnToken = (type: number, start: number, end: number) => void;

/** Thrown to stop the tokenizer, which has no other way to be interrupted. */
const INTERRUPT = Symbol("interrupt");

/** The tokenizer knows no `//` comments, so it is restarted after each: a quote in one must not open a string. */
function forEachToken({ text, dialect, comments }: ParseContext, region: Range, onToken: OnToken): void {
  for (let resumeAt = region.start; resumeAt < region.end; ) {
    const offset = resumeAt;
    const code = text.slice(offset, region.end);
    resumeAt = region.end;
    try {
      tokenize(code, (type, start, end) => {
        if (!dialect.allowWrongLineComments || !code.startsWith("//", start)) {
          return onToken(type, offset + start, offset + Math.min(end, code.length));
        }
        const value = /^[^\r\n]*/.exec(code.slice(start + 2))?.[0] ?? "";
        resumeAt = offset + start + 2 + value.length;
        comments.push({ type: "Line", start: offset + start, end: resumeAt, value });
        throw INTERRUPT;
      });
    } catch (error) {
      if (error !== INTERRUPT) throw error;
    }
  }
}

function addBlockComment(context: ParseContext, raw: string, start: number): void {
  const range = { start, end: start + raw.length };
  const isClosed = raw.length >= 4 && raw.endsWith("*/");
  if (!isClosed) report(context, range, "This comment is never closed.");
  context.comments.push({ type: "Block", ...range, value: raw.slice(2, isClosed ? -2 : undefined) });
}

function leaf(context: ParseContext, type: number, raw: string, start: number): Value {
  const end = start + raw.length;
  const parent = UNLINKED;
  switch (type) {
    case tokenTypes.Ident:
      return { type: "Identifier", start, end, parent, value: raw };
    case tokenTypes.Hash:
      return { type: "Hash", start, end, parent, value: raw.slice(1) };
    case tokenTypes.Number:
      return { type: "Number", start, end, parent, value: Number(raw) };
    case tokenTypes.Percentage:
      return { type: "Percentage", start, end, parent, value: Number.parseFloat(raw) };
    case tokenTypes.Dimension:
      return { type: "Dimension", start, end, parent, value: Number.parseFloat(raw), unit: raw.replace(NUMBER, "") };
    case tokenTypes.String:
    case tokenTypes.BadString: {
      const isClosed = type === tokenTypes.String && raw.length > 1 && CLOSED_STRING.test(raw);
      if (!isClosed) report(context, { start, end }, "This string is not closed on its line.");
      return { type: "String", start, end, parent, value: raw.slice(1, -1) };
    }
    case tokenTypes.Url:
    case tokenTypes.BadUrl:
      if (!raw.endsWith(")")) report(context, { start, end }, "Expected `)` after this URL.");
      return { type: "Url", start, end, parent, value: raw.slice(raw.indexOf("(") + 1, -1).trim() };
    default:
      return { type: "Delimiter", start, end, parent, value: raw };
  }
}
