import { type Edit, insertAfter, insertBefore, replace } from "../../../analyzer/edits/edit.js";
import { indentationOf, keptComments, removeWithSpace } from "../../../analyzer/edits/layout.js";
import { defineService } from "../../../analyzer/service.js";
import type { Range } from "../../../analyzer/syntax.js";
import { fileOf, type JsFile } from "../file.js";
import type { Node } from "../nodes.generated.js";
import { siblings } from "../tree.js";

/**
 * Removes a statement or a class member, with its line if it has one to itself. Comments around it stay. Where a
 * statement is required, as after `if (…)`, an empty one takes its place.
 */
export function removeStatement(node: Node): Edit {
  const statement = withExport(node);
  return siblings(statement) ? removeWithSpace(fileOf(node), statement) : replace(statement, ";");
}

/** Puts statements in place of one, a line each, and in braces where only one may stand. */
export function replaceStatement(node: Node, statements: readonly string[]): Edit {
  if (statements.length === 0) return removeStatement(node);
  const text = statements.join(`\n${indentationOf(node)}`);
  return replace(node, statements.length === 1 || siblings(node) ? text : `{ ${text} }`);
}

/** Puts a statement on a line of its own before `node`, adding braces where only one may stand. */
export function insertStatementBefore(node: Node, statement: string): Edit[] {
  const target = withExport(node);
  if (!siblings(target)) return [insertBefore(target, `{ ${statement} `), insertAfter(target, " }")];
  return [insertBefore(target, `${statement}\n${indentationOf(target)}`)];
}

/** Puts a statement on a line of its own after `node`, adding braces where only one may stand. */
export function insertStatementAfter(node: Node, statement: string): Edit[] {
  const target = withExport(node);
  const line = `\n${indentationOf(target)}${statement}`;
  return siblings(target)
    ? [insertAfter(target, line)]
    : [insertBefore(target, "{ "), insertAfter(target, `${line} }`)];
}

/**
 * Puts the contents of `block` in place of `replaced`, which is the block itself or a range around it, and indents them
 * to match. Comments in the part that goes are put in front.
 */
export function unwrapBlock(block: Node, replaced: Range = block): Edit {
  const file = fileOf(block);
  const inside = file.text.slice(block.start + 1, block.end - 1);
  const start = block.start + 1 + (inside.length - inside.trimStart().length);
  const contents = { start, end: start + inside.trim().length };
  const indentation = file.lines.indentationAt(replaced.start);
  const before = keptComments(file, { start: replaced.start, end: block.start });
  if (contents.start === contents.end && before === "") return removeWithSpace(file, replaced);

  // Code after the closing brace must not end up inside a line comment, or on the line of an unfinished statement.
  const restOfLine = file.text.slice(replaced.end, file.lines.endOf(file.lines.lineOf(replaced.end)));
  const endsInLineComment = file.commentsIn(contents).some(({ type, end }) => type === "Line" && end >= contents.end);
  const isOpen = endsInLineComment || !/[;}]$/.test(file.slice(contents));
  const after = isOpen && restOfLine.trim() !== "" ? `\n${indentation}` : "";
  return replace(replaced, before + reindented(file, contents, indentation) + after);
}

/** The text of `range` as it would read if its first line had `indentation`. Templates and strings are left alone. */
export function reindented(file: JsFile, range: Range, indentation: string): string {
  const old = file.lines.indentationAt(range.start);
  const verbatim = file.nodesIn(range, "TemplateElement", "Literal").filter((node) => file.slice(node).includes("\n"));
  return file.slice(range).replace(/\n([ \t]*)(?=\S)/g, (line: string, own: string, offset: number) => {
    const at = range.start + offset;
    if (!own.startsWith(old) || verbatim.some(({ start, end }) => start <= at && at < end)) return line;
    return `\n${indentation}${own.slice(old.length)}`;
  });
}

const usesSemicolons = defineService(function usesSemicolons(file: JsFile): boolean {
  const samples = [
    file.nodes("ImportDeclaration")[0],
    file.nodes("ExpressionStatement")[0],
    file.nodes("ReturnStatement")[0],
  ];
  const sample = samples.find((node) => node !== undefined);
  return !sample || file.text[sample.end - 1] === ";";
});

/** `;`, or nothing in a file that is written without semicolons: what ends a new statement. */
export function semicolonOf(file: JsFile): string {
  return file.get(usesSemicolons) ? ";" : "";
}

function withExport(node: Node): Node {
  const { parent } = node;
  return parent?.type === "ExportNamedDeclaration" || parent?.type === "ExportDefaultDeclaration" ? parent : node;
}
