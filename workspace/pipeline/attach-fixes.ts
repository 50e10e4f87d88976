import { analyze } from "../../analyzer/analyze.js";
import type { Fix } from "../../analyzer/finding.js";
import type { Source } from "../../analyzer/host.js";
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
  formatWithBiome: () => Promise<string | undefined>,
): Promise<readonly Diagnostic[]> {
  const lacking = diagnostics.filter(({ fix }) => !fix);
  const categories = new Set(lacking.map(({ category }) => category));
  const wanted = new Set(lacking.map(keyOf));
  const rules = settings.all?.filter(({ rule, category }) => categories.has(category) && rule.action !== undefined);
  const parse = rules?.rules.length ? await fileTypeOf(source.path)?.loadParser() : undefined;
  const findings = rules && parse ? analyze(parse(source), rules, { wantsFix: (f) => wanted.has(keyOf(f)) }) : [];
  const byKey = new Map(findings.map((finding) => [keyOf(finding), finding]));
  const format = settings.biome ? formatWithBiome : () => formatWithOxfmt(source);
  const formatFix = categories.has("format") ? await formatFixOf(source.text, await format()) : undefined;

  return diagnostics.map((diagnostic) => {
    if (diagnostic.category === "format") return { ...diagnostic, fix: formatFix };
    const finding = diagnostic.fix ? undefined : byKey.get(keyOf(diagnostic));
    return finding ? { ...diagnostic, fix: finding.fix, help: finding.help } : diagnostic;
  });
}

async function formatWithOxfmt(source: Source): Promise<string | undefined> {
  const [section, parse] = [formattedSectionOf(source.path), await fileTypeOf(source.path)?.loadParser()];
  return section && parse && (await formatSource(source, parse, section))?.text;
}

async function formatFixOf(text: string, formatted = text): Promise<Fix | undefined> {
  if (formatted === text) return undefined;
  const { lineEdits } = await import("../format/line-edits.js");
  const isSame = formatted.replace(/\r\n?/g, "\n") === text.replace(/\r\n?/g, "\n");
  const message = isSame ? "Change the line endings to the configured ones." : "Format the file.";
  return { kind: "safe", message, edits: lineEdits(text, formatted), removedComments: [] };
}
