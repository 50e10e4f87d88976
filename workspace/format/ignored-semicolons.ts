import { type Edit, replace } from "../../analyzer/edits/edit.js";
import { firstIndexFrom } from "../../analyzer/ranges.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Comment, SyntaxNode } from "../../analyzer/syntax.js";

const MAY_END_IN_SEMICOLON =
  /^(?!Empty)\w+(?:Statement|Declaration|Definition|Assignment)$|AccessorProperty$|^TS(?:IndexSig|DeclareFun)/;

/** oxfmt adds or removes the semicolon after code that it leaves alone. These edits to `formatted` undo that. */
export function restoreSemicolons(file: SourceFile, formatted: SourceFile, ignores: readonly Comment[]): Edit[] {
  if (file.language !== "js" || ignores.length === 0) return [];
  const starts = new Set(ignores.map((comment) => startOfCodeAfter(comment.end, file)));
  const ends = new Set(ignores.map(({ start }) => file.text.slice(0, start).trimEnd().length));
  const edits = new Map<number, Edit>();
  for (const [type, nodes] of file.syntax.nodesByType) {
    if (!MAY_END_IN_SEMICOLON.test(type)) continue;
    const twins = formatted.nodes(type);
    for (const [index, node] of nodes.entries()) {
      const twin = (starts.has(node.start) || ends.has(node.end)) && twins[index];
      const edit = twin && restoreEnding(node, file, twin, formatted);
      if (edit) edits.set(edit.start, edit);
    }
  }
  return [...edits.values()];
}

function restoreEnding(node: SyntaxNode, file: SourceFile, twin: SyntaxNode, formatted: SourceFile): Edit | undefined {
  const [original, printed] = [file.slice(node), formatted.slice(twin)];
  const [code, printedCode] = [withoutSemicolon(original), withoutSemicolon(printed)];
  // A node beside the comment need not be the one that it covers.
  if (code.replaceAll("\r", "") !== printedCode.replaceAll("\r", "")) return undefined;

  const start = twin.start + printedCode.length;
  const gap = { start, end: formatted.text[start] === ";" ? start + 1 : start };
  const ending = original.slice(code.length);
  // A semicolon on a later line is there for the statement that follows.
  if (ending.includes("\n")) {
    return gap.end > start ? replace(gap, ending.replace(/\r?\n/g, formatted.lines.ending)) : undefined;
  }
  // The formatter may have put the next statement's start in parentheses, which would then continue this one.
  const next = formatted.text[startOfCodeAfter(gap.end, formatted)];
  const isNeeded = next === "(" && file.text[startOfCodeAfter(node.end, file)] !== "(";
  return ending === "" && isNeeded ? undefined : replace(gap, ending);
}

function withoutSemicolon(code: string): string {
  return code.endsWith(";") ? code.slice(0, -1).trimEnd() : code;
}

function startOfCodeAfter(offset: number, { comments, text }: SourceFile): number {
  const blank = /\s*/y;
  blank.lastIndex = offset;
  blank.test(text);
  for (let index = firstIndexFrom(comments, offset); comments[index]?.start === blank.lastIndex; index++) {
    blank.lastIndex = (comments[index] as Comment).end;
    blank.test(text);
  }
  return blank.lastIndex;
}
