import { analyze } from "../../analyzer/analyze.js";
import { applyEdits, type Edit, insertBefore } from "../../analyzer/fixes/edit.js";
import type { Source } from "../../analyzer/host.js";
import { firstIndexFrom } from "../../analyzer/ranges.js";
import type { Rule } from "../../analyzer/rule.js";
import { RuleSet } from "../../analyzer/rule-set.js";
import type { Parser, SourceFile } from "../../analyzer/source-file.js";
import { loaded } from "../../analyzer/stand-in.js";
import { governsNextLine } from "../../languages/next-line-directive.js";
import { COMMENT_SYNTAXES } from "../../languages/suppression-comments.js";
import { builtinPlugins } from "../../rules/registry.generated.js";

/** The text with a suppression comment for every lint finding that one can reach. It parses as well as before. */
export function suppressFindings(source: Source, parse: Parser, rules: RuleSet, reason: string): string {
  const files = parse(source);
  const anchored = new RuleSet(
    rules.rules.map((active) => ({ ...active, rule: reportingAtAnchor(loaded(active.rule)) })),
    rules.catalog,
  );
  const edits = files.flatMap((file) => commentsFor(file, anchored, reason)).sort((a, b) => a.start - b.start);
  if (edits.length === 0) return source.text;

  const text = applyEdits(source.text, edits);
  return countErrors(parse({ ...source, text })) > countErrors(files) ? source.text : text;
}

/** The same rule, with its findings placed where a suppression looks for them. */
function reportingAtAnchor(rule: Rule): Rule {
  return {
    ...rule,
    diagnostic(ctx, state) {
      const diagnostic = rule.diagnostic(ctx, state);
      return { ...diagnostic, at: diagnostic.suppressAt ?? diagnostic.at };
    },
  };
}

function commentsFor(file: SourceFile, rules: RuleSet, reason: string): Edit[] {
  const edits = new Map<string, Edit>();
  for (const { category, start, hasNoPlace } of analyze([file], rules)) {
    const key = `${file.lines.lineOf(start)} ${category}`;
    if (!category.startsWith("lint/") || hasNoPlace || edits.has(key)) continue;
    const edit = commentAt(file, start, `${keywordFor(category)} ${category}: ${reason}`);
    if (edit) edits.set(key, edit);
  }
  return [...edits.values()];
}

/** Biome rejects a `biome-ignore` for a group that it does not know. */
export function keywordFor(category: string): string {
  return builtinPlugins.some(({ name }) => category.startsWith(`lint/${name}/`)) ? "biome-ignore" : "ecotone-ignore";
}

export function commentAt(file: SourceFile, offset: number, content: string): Edit | undefined {
  const { lines, language } = file;
  const syntax = COMMENT_SYNTAXES[language];
  const line = lines.lineOf(offset);
  const indentation = lines.indentationAt(offset);
  const codeStart = Math.min(offset, lines.startOf(line) + indentation.length);
  const insert = (start: number, text: string): Edit => insertBefore({ start, end: start }, text);

  const ownLine = isInCode(file, codeStart) ? syntax?.ownLine(file, codeStart, content) : undefined;
  const above = ownLine === undefined ? undefined : insert(lines.startOf(line), indentation + ownLine + lines.ending);
  if (above && !(line > 1 && governsNextLine(lines.textOf(line - 1)))) return above;

  for (const start of [codeStart, offset]) {
    const inline = isInCode(file, start) ? syntax?.inline?.(file, start, content) : undefined;
    if (inline !== undefined) return insert(start, inline);
  }
  return above;
}

function isInCode({ comments, regions }: SourceFile, offset: number): boolean {
  const commentEnd = comments[firstIndexFrom(comments, offset) - 1]?.end ?? 0;
  return offset >= commentEnd && regions.some(({ start, end }) => start <= offset && offset <= end);
}

function countErrors(files: readonly SourceFile[]): number {
  return files.reduce((total, { syntax }) => total + (syntax.isUsable ? syntax.errors.length : Infinity), 0);
}
