import { analyze } from "../../analyzer/analyze.js";
import type { Source } from "../../analyzer/host.js";
import { fileTypeOf } from "../../languages/file-types.js";
import type { FileSettings } from "../configuration/project.js";
import type { Diagnostic } from "./result.js";
import { rulesFor } from "./rules.js";

/** Adds their fixes to the few diagnostics that will be shown, by running only their rules once more. */
export async function attachFixes(
  source: Source,
  settings: FileSettings,
  diagnostics: readonly Diagnostic[],
): Promise<Diagnostic[]> {
  const lacking = diagnostics.filter(({ fix }) => !fix);
  const categories = new Set(lacking.map(({ category }) => category));
  const rules = rulesFor(settings, { lint: true, assist: true })?.filter(
    ({ rule, category }) => rule.action !== undefined && categories.has(category),
  );
  const parse = await fileTypeOf(source.path)?.loadParser();
  if (!parse || !rules?.rules.length) return [...diagnostics];

  const wanted = new Set(lacking.map(keyOf));
  const findings = analyze(parse(source), rules, { wantsFix: (finding) => wanted.has(keyOf(finding)) });
  const byKey = new Map(findings.map((finding) => [keyOf(finding), finding]));
  return diagnostics.map((diagnostic) => {
    const finding = byKey.get(keyOf(diagnostic));
    return finding && !diagnostic.fix ? { ...diagnostic, fix: finding.fix, help: finding.help } : diagnostic;
  });
}

function keyOf({ category, start, end, message }: Omit<Diagnostic, "details">): string {
  return `${category} ${start} ${end} ${message}`;
}
