import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import type { Source } from "../../analyzer/host.js";
import { SourceFile } from "../../analyzer/source-file.js";
import type { Comment, ParseError, Range } from "../../analyzer/syntax.js";
import { type Draft, linkTree, refusingOverflow, UNLINKED } from "../tree.js";
import { dialectOf } from "./dialect.js";
import type { ArrayValue, Document, JsonFile, Key, Member, Node, ObjectValue, Value } from "./nodes.js";

export function parseJson(source: Source): JsonFile[] {
  const dialect = dialectOf(source);
  const { value, comments, trailingCommas, fatal } = refusingOverflow(() => read(source.text));
  const root: Document = { type: "Document", start: 0, end: source.text.length, parent: null, value };
  const errors = [
    ...(dialect.allowComments ? [] : comments.map((comment) => notAllowed(comment, "comments", "allowComments"))),
    ...(dialect.allowTrailingCommas
      ? []
      : trailingCommas.map((comma) => notAllowed(comma, "trailing commas", "allowTrailingCommas"))),
    ...(fatal ? [fatal] : []),
  ];
  const nodesByType = linkTree<Node>(root, childrenOf);
  return [new SourceFile(source, { language: "json", dialect, root, nodesByType, comments, errors, isUsable: !fatal })];
}

interface Reading {
  value: Value | null;
  readonly comments: Comment[];
  readonly trailingCommas: Range[];
  /** The first error. Those after it are mostly its echoes. */
  fatal?: ParseError;
}

interface OpenContainer {
  readonly node: Draft<ObjectValue | ArrayValue>;
  readonly children: Node[];
  key?: Key;
  comma?: Range;
}

function read(text: string): Reading {
  const reading: Reading = { value: null, comments: [], trailingCommas: [] };
  const open: OpenContainer[] = [];

  const add = (value: Value): void => {
    const container = open.at(-1);
    if (!container) {
      reading.value = value;
      return;
    }
    const { key, children } = container;
    children.push(key ? { type: "Member", start: key.start, end: value.end, parent: UNLINKED, key, value } : value);
    container.comma = undefined;
  };
  const close = (offset: number): void => {
    const container = open.pop();
    if (!container) return;
    if (container.comma) reading.trailingCommas.push(container.comma);
    container.node.end = offset + 1;
    add(container.node);
  };

  visit(
    text,
    {
      onObjectBegin(start) {
        const members: Member[] = [];
        open.push({ node: { type: "Object", start, end: start, parent: UNLINKED, members }, children: members });
      },
      onArrayBegin(start) {
        const elements: Value[] = [];
        open.push({ node: { type: "Array", start, end: start, parent: UNLINKED, elements }, children: elements });
      },
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(name, start, length) {
        const container = open.at(-1);
        if (container) container.key = { type: "Key", start, end: start + length, parent: UNLINKED, name };
      },
      onLiteralValue(value: unknown, start, length) {
        add({ type: literalType(value), start, end: start + length, parent: UNLINKED, value } as Value);
      },
      onSeparator(separator, start) {
        const container = open.at(-1);
        if (container && separator === ",") container.comma = { start, end: start + 1 };
      },
      onComment(start, length) {
        const end = Math.min(start + length, text.length);
        const isLine = text[start + 1] === "/";
        const value = text.slice(start + 2, isLine ? end : end - 2);
        reading.comments.push({ type: isLine ? "Line" : "Block", start, end, value });
      },
      onError(code, start, length) {
        reading.fatal ??= { start, end: Math.min(start + length, text.length), message: describe(code) };
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return reading.fatal ? { ...reading, value: null, trailingCommas: [] } : reading;
}

function literalType(value: unknown): Value["type"] {
  if (typeof value === "string") return "String";
  if (typeof value === "number") return "Number";
  return value === null ? "Null" : "Boolean";
}

function childrenOf(node: Node): readonly Node[] {
  if (node.type === "Object") return node.members;
  if (node.type === "Array") return node.elements;
  if (node.type === "Member") return [node.key, node.value];
  return node.type === "Document" && node.value ? [node.value] : [];
}

function notAllowed({ start, end }: Range, what: string, option: string): ParseError {
  return {
    start,
    end,
    message: `This JSON file may not have ${what}.`,
    help: `Remove it, use the extension \`.jsonc\`, or set \`json.parser.${option}\`.`,
  };
}

const MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "This is not a JSON value. Strings and keys need double quotes.",
  PropertyNameExpected: "Expected a key in double quotes.",
  ValueExpected: "Expected a value.",
  ColonExpected: "Expected `:`.",
  CommaExpected: "Expected `,`.",
  CloseBraceExpected: "Expected `}`.",
  CloseBracketExpected: "Expected `]`.",
  EndOfFileExpected: "Expected the end of the file: JSON has one top-level value.",
  UnexpectedEndOfComment: "This comment is never closed.",
  UnexpectedEndOfString: "This string is not closed on its line.",
  InvalidUnicode: "A `\\u` escape needs four hexadecimal digits.",
  InvalidEscapeCharacter: "This string has an escape that JSON lacks.",
  InvalidCharacter: "This string has a control character that must be escaped.",
};

function describe(code: ParseErrorCode): string {
  return MESSAGES[printParseErrorCode(code)] ?? "This number is malformed.";
}
