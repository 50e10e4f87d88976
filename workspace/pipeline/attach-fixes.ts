import { analyze } from "../../analyzer/analyze.js";
import type { Fix } from "../../analyzer/finding.js";
import type { Source } from "../../analyzer/host.js";
import type { Parser } from "../../analyzer/source-file.js";
import { fileTypeOf } from "../../languages/file-types.js";
import type { FileSettings } from "../configuration/project.js";
import { formattedSectionOf } from "../format/sections.js";
import { type Diagnostic, keyOf } from "../result.js";
import { formatSource } from "./process-text.js";

/** Adds their fixes to the few diagnostics that will be shown, by running only their rules once more. */
export async function attachFixes(
  source: Source,
  settings: FileSettings,
  diagnostics: readonly Diagnostic[],
): Promise<readonly Diagnostic[]> {
  const parse = await fileTypeOf(source.path)?.loadParser();
  if (!parse) return diagnostics;

  const lacking = diagnostics.filter(({ fix }) => !fix);
  const categories = new Set(lacking.map(({ category }) => category));
  const wanted = new Set(lacking.map(keyOf));
  const rules = settings.all?.filter(({ rule, category }) => categories.has(category) && rule.action !== undefined);
  const findings = rules?.rules.length ? analyze(parse(source), rules, { wantsFix: (f) => wanted.has(keyOf(f)) }) : [];
  const byKey = new Map(findings.map((finding) => [keyOf(finding), finding]));
  const formatFix = categories.has("format") ? await formatFixOf(source, parse) : undefined;

  return diagnostics.map((diagnostic) => {
    if (diagnostic.category === "format") return { ...diagnostic, fix: formatFix };
    const finding = diagnostic.fix ? undefined : byKey.get(keyOf(diagnostic));
    return finding ? { ...diagnostic, fix: finding.fix, help: finding.help } : diagnostic;
  });
}

async function formatFixOf(source: Source, parse: Parser): Promise<Fix | undefined> {
  const section = formattedSectionOf(source.path);
  const formatted = section && (await formatSource(source, parse, section));
  if (!formatted || formatted.text === source.text) return undefined;

  const { lineEdits } = await import("../format/line-edits.js");
  const isSame = (text: string): boolean => text.replace(/\r\n?/g, "\n") === source.text.replace(/\r\n?/g, "\n");
  const message = isSame(formatted.text) ? "Change the line endings to the configured ones." : "Format the file.";
  return { kind: "safe", message, edits: lineEdits(source.text, formatted.text), removedComments: [] };
}
