import { type Edit, insertAfter } from "../../../analyzer/edits/edit.js";
import { firstIndexFrom } from "../../../analyzer/ranges.js";
import { defineService } from "../../../analyzer/service.js";
import type { JsFile } from "../file.js";
import type { Node } from "../nodes.generated.js";
import { tokenFrom, tokenUpTo } from "../tokens.js";

/** Keeps each edit from fusing with the code beside it: token with token, or statement with statement. */
export function mendSeams(file: JsFile, edits: readonly Edit[]): Edit[] {
  return edits.flatMap((edit) => separateStatements(file, separateTokens(file, edit)));
}

const FUSING_PAIR = /^(?:[\p{ID_Continue}$]{2}|\+\+|--|\/[/*])$/u;

function separateTokens(file: JsFile, edit: Edit): Edit {
  const before = file.text[edit.start - 1] ?? "";
  const after = file.text[edit.end] ?? "";
  // An edit that starts or ends inside a word means to join it, as when a name gets a prefix.
  const fuses = (left = "", right = "", was = ""): boolean => FUSING_PAIR.test(left + right) && !FUSING_PAIR.test(was);
  if (edit.start === edit.end || isInsideText(file, edit)) return edit;

  const oldStart = before + file.text[edit.start];
  const oldEnd = file.text[edit.end - 1] + after;
  if (edit.text === "")
    return fuses(before, after, oldStart) && !FUSING_PAIR.test(oldEnd) ? { ...edit, text: " " } : edit;
  const left = fuses(before, edit.text[0], oldStart) && !endsComment(file, edit.start) ? " " : "";
  const right = fuses(edit.text.at(-1), after, oldEnd) && !edit.text.endsWith("*/") ? " " : "";
  return { ...edit, text: left + edit.text + right };
}

function endsComment({ comments }: JsFile, offset: number): boolean {
  return comments[firstIndexFrom(comments, offset) - 1]?.end === offset;
}

function startsInComment({ comments }: JsFile, { start }: Edit): boolean {
  return (comments[firstIndexFrom(comments, start) - 1]?.end ?? 0) > start;
}

/** Whether the edit changes the content of a literal, a comment or JSX, where a space would be content too. */
function isInsideText(file: JsFile, { start, end }: Edit): boolean {
  const enclosing = (ranges: readonly { start: number; end: number }[], margin: number): boolean =>
    (ranges[firstIndexFrom(ranges, start + 1 - margin) - 1]?.end ?? -1) >= end + margin;
  const texts = file.nodes("JSXText");
  const touchesJsxText =
    texts[firstIndexFrom(texts, start) - 1]?.end === start || texts[firstIndexFrom(texts, end)]?.start === end;
  const elements = file.nodes("TemplateElement");
  const startsInTemplate = (elements[firstIndexFrom(elements, start + 1) - 1]?.end ?? -1) > start;
  return (
    enclosing(file.nodes("Literal"), 1) ||
    enclosing(file.comments, 1) ||
    enclosing(texts, 0) ||
    touchesJsxText ||
    startsInTemplate
  );
}

const ENDS_WITH_SEMICOLON = [
  "ExpressionStatement",
  "VariableDeclaration",
  "ReturnStatement",
  "ThrowStatement",
  "PropertyDefinition",
  "TSTypeAliasDeclaration",
  "ExportDefaultDeclaration",
] as const;

/** The offsets at which a statement ends by a line break alone, and could take in what follows. */
const openEnds = defineService(function openEnds(file: JsFile): ReadonlySet<number> {
  const isOpen = (node: Node): boolean => {
    if (file.text[node.end - 1] === ";") return false;
    if (node.type === "ExportDefaultDeclaration") return !node.declaration.type.endsWith("Declaration");
    return !(node.type === "VariableDeclaration" && node.parent.type.startsWith("For") && node.end !== node.parent.end);
  };
  return new Set(
    ENDS_WITH_SEMICOLON.flatMap((type) =>
      file
        .nodes(type)
        .filter(isOpen)
        .map(({ end }) => end),
    ),
  );
});

const CONTINUES_STATEMENT = /^(?:[([`<*]|\+(?!\+)|-(?!-)|\/(?![/*]))/;
const LEADING_TRIVIA = /^(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;

function separateStatements(file: JsFile, edit: Edit): Edit[] {
  if (startsInComment(file, edit)) return [edit];
  const previous = tokenUpTo(file, edit.start);
  if (!previous || !file.get(openEnds).has(previous.end)) return [edit];
  const trivia = LEADING_TRIVIA.exec(edit.text)?.[0] ?? "";
  const code = edit.text.slice(trivia.length);
  const next = code === "" ? tokenFrom(file, edit.end) : undefined;
  // Code put on the statement's own line is meant to extend it.
  const gap = file.text.slice(previous.end, edit.start) + trivia + (next ? file.text.slice(edit.end, next.start) : "");
  if (!gap.includes("\n") || !CONTINUES_STATEMENT.test(code || (next?.text ?? ""))) return [edit];

  if (next) return [edit, insertAfter({ start: next.start, end: next.start }, ";")];
  return [{ ...edit, text: `${trivia};${code}` }];
}
