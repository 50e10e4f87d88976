import { BIOME_PLUGIN, splitCategory, suppressedAs } from "../../analyzer/category.js";
import { type Edit, insertBefore } from "../../analyzer/edits/edit.js";
import { firstIndexFrom } from "../../analyzer/ranges.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import { governsNextLine } from "../../languages/next-line-directive.js";
import { COMMENT_SYNTAXES } from "../../languages/suppression-comments.js";
import { biomeRuleNames } from "../../schema/biome-rules.generated.js";
import { currentCategoryOf } from "../../schema/former-rules.js";
import type { RuleKind } from "../../schema/rule-settings.js";

/** Writes a comment that suppresses `category` at `offset`, unless none can stand there. */
export function commentForLine(file: SourceFile, offset: number, category: string, reason: string): Edit | undefined {
  const { lines, language } = file;
  const content = `${keywordFor(category)} ${category}: ${reason}`;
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

/** Writes a comment that suppresses `category` in the whole file, unless none can stand at its top. */
export function commentForFile(file: SourceFile, category: string, reason: string): Edit | undefined {
  const { text, lines, regions, language } = file;
  // A browser heeds `@charset` only as the very first bytes.
  if (language === "css" && text.startsWith("@charset")) return undefined;
  const start = text.startsWith("#!") ? lines.startOf(2) : (regions[0]?.start ?? 0);
  const comment = COMMENT_SYNTAXES[language]?.ownLine(
    file,
    start,
    `${keywordFor(category)}-all ${category}: ${reason}`,
  );
  if (comment === undefined) return undefined;
  const endsLine =
    start > 0 && start === lines.endOf(lines.lineOf(start)) && start > lines.startOf(lines.lineOf(start));
  return { start, end: start, text: endsLine ? lines.ending + comment : comment + lines.ending };
}

/** Biome rejects a `biome-ignore` for a rule that it does not know. */
function keywordFor(category: string): string {
  if (category === suppressedAs(BIOME_PLUGIN)) return "biome-ignore";
  const { kind, group = "", name = "" } = splitCategory(currentCategoryOf(category));
  const groups = biomeRuleNames[kind as RuleKind] ?? {};
  return Object.hasOwn(groups, group) && groups[group]?.includes(name) ? "biome-ignore" : "ecotone-ignore";
}

function isInCode({ comments, regions }: SourceFile, offset: number): boolean {
  const commentEnd = comments[firstIndexFrom(comments, offset) - 1]?.end ?? 0;
  return offset >= commentEnd && regions.some(({ start, end }) => start <= offset && offset <= end);
}
