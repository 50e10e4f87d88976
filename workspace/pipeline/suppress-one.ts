import { analyze } from "../../analyzer/analyze.js";
import type { Edit } from "../../analyzer/fixes/edit.js";
import type { Rule } from "../../analyzer/rule.js";
import { RuleSet } from "../../analyzer/rule-set.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import { COMMENT_SYNTAXES } from "../../languages/suppression-comments.js";
import { commentAt, keywordFor } from "./suppress.js";

/** The comments that would silence one finding. Either is missing where no comment can stand. */
export interface SuppressionEdits {
  readonly forLine?: Edit | undefined;
  readonly forFile?: Edit | undefined;
}

const REASON = "<explanation>";

export function suppressionEditsFor(
  files: readonly SourceFile[],
  rules: RuleSet,
  category: string,
  start: number,
): SuppressionEdits {
  const file = files.find(({ regions }) => regions.some((region) => region.start <= start && start <= region.end));
  if (!file) return {};
  const keyword = keywordFor(category);
  return {
    forLine: commentAt(file, anchorOf(file, rules, category, start), `${keyword} ${category}: ${REASON}`),
    forFile: commentAtTop(file, `${keyword}-all ${category}: ${REASON}`),
  };
}

/** Where a suppression looks for the finding, which a rule may set apart from where it is shown. */
function anchorOf(file: SourceFile, rules: RuleSet, category: string, start: number): number {
  let anchor = start;
  const observed = (rule: Rule): Rule => ({
    ...rule,
    diagnostic(ctx, state) {
      const diagnostic = rule.diagnostic(ctx, state);
      if (diagnostic.at !== "file" && diagnostic.at.start === start) anchor = diagnostic.suppressAt?.start ?? start;
      return diagnostic;
    },
  });
  const own = rules.forLanguage(file.language).filter((active) => active.category === category);
  const observing = own.map((active) => ({ ...active, rule: observed(active.rule) }));
  analyze([file], new RuleSet(observing, rules.catalog));
  return anchor;
}

function commentAtTop(file: SourceFile, content: string): Edit | undefined {
  const { text, lines, regions, language } = file;
  // A browser heeds `@charset` only as the very first bytes.
  if (language === "css" && text.startsWith("@charset")) return undefined;
  const start = text.startsWith("#!") ? lines.startOf(2) : (regions[0]?.start ?? 0);
  const comment = COMMENT_SYNTAXES[language]?.ownLine(file, start, content);
  if (comment === undefined) return undefined;
  const endsLine =
    start > 0 && start === lines.endOf(lines.lineOf(start)) && start > lines.startOf(lines.lineOf(start));
  return { start, end: start, text: endsLine ? lines.ending + comment : comment + lines.ending };
}
