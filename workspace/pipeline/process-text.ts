import { analyze, syntaxFindings } from "../../analyzer/analyze.js";
import { concernOf, isFixFailure } from "../../analyzer/category.js";
import type { Finding } from "../../analyzer/finding.js";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import type { Source } from "../../analyzer/host.js";
import type { RuleSet } from "../../analyzer/rule-set.js";
import { excerptsOf, type Parser, type SourceFile } from "../../analyzer/source-file.js";
import { RefusedSourceError } from "../../analyzer/syntax.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { isJsPath } from "../../languages/js/dialect.js";
import type { FileSettings } from "../configuration/project.js";
import type { FormatResult } from "../format/format.js";
import type { FormattedSection } from "../format/sections.js";
import { NOT_FORMATTED } from "../format/verdicts.js";
import { type Diagnostic, locateFindings, skipped, type TextResult } from "../result.js";
import { onlyAnalyzes, type Task } from "../task.js";
import { type Steps, stepsFor } from "./steps.js";
import { makeRoomFor } from "./tuning.js";

/**
 * Ecotone's own part of a task on one text. It reads other files only through the source's host, and writes nothing.
 */
export async function processText(source: Source, settings: FileSettings, task: Task): Promise<TextResult> {
  const steps = stepsFor(source.path, settings, task);
  const parser = (steps?.rules || steps?.format) && (await fileTypeOf(source.path)?.loadParser());
  if (!steps) return { status: "disabled", diagnostics: [] };
  if (!parser) return { status: "checked", diagnostics: [] };
  try {
    const { guard } = source.host;
    const { rules } = steps;
    if (!guard || !rules || !onlyAnalyzes(task)) return await runSteps(source, withMemory(parser), steps, task);
    const findings = await guard.runWithOthers(rules.rules, source, () => analyze(withMemory(parser)(source), rules));
    return { status: "checked", diagnostics: diagnosticsOf(findings, source.text, task) };
  } catch (error) {
    if (!(error instanceof RefusedSourceError)) throw error;
    return skipped({ category: "parse", severity: "error", message: `${error.message} It was not checked.` });
  }
}

async function runSteps(source: Source, parse: Parser, { rules, format }: Steps, task: Task): Promise<TextResult> {
  if (task.skipParseErrors && excerptsOf(parse(source)).some(({ syntax }) => syntax.errors.length > 0)) {
    return skipped({
      category: "parse",
      severity: "info",
      message: "The file has syntax errors, and was passed over.",
    });
  }

  const fixed = await applyRules(source, parse, rules, task);
  const formatted = format && (await formatSource({ ...source, text: fixed.text }, parse, format));
  const text = task.fix && formatted ? formatted.text : fixed.text;
  const findings =
    fixed.findings && text === fixed.text
      ? fixed.findings
      : [...(fixed.findings ?? []).filter(isFixFailure), ...findingsIn(parse({ ...source, text }), rules)];

  const diagnostics = diagnosticsOf(findings, text, task);
  return {
    status: "checked",
    diagnostics: formatted ? [...diagnostics, ...formatDiagnostics(formatted, text)] : diagnostics,
    output: text === source.text ? undefined : text,
    skippedFixes: fixed.findings?.filter(({ fix }) => fix?.kind === "unsafe").length,
    ignoredOptions: formatted?.ignoredOptions,
  };
}

/** The text after fixing or suppressing, with what is left in it where that is already known. */
async function applyRules(
  source: Source,
  parse: Parser,
  rules: RuleSet | undefined,
  { fix, suppress }: Task,
): Promise<{ text: string; findings?: readonly Finding[] }> {
  if (rules && fix) return fixSource(source, parse, rules, { upTo: fix });
  if (!rules || suppress === undefined) return { text: source.text };
  const { suppressFindings } = await import("./suppress.js");
  return { text: suppressFindings(source, parse, (file) => analyze([file], rules), suppress) };
}

export async function formatSource(
  source: Source,
  parse: Parser,
  section: FormattedSection,
): Promise<FormatResult | undefined> {
  if (section === "javascript" && !isJsPath(source.path)) {
    return (await import("../format/component.js")).formatComponent(parse(source));
  }
  const { formatFile } = await import("../format/format.js");
  const [file] = parse(source);
  return file && formatFile(file, section, parse);
}

function findingsIn(files: readonly SourceFile[], rules: RuleSet | undefined): Finding[] {
  return rules ? analyze(files, rules) : excerptsOf(files).flatMap(syntaxFindings);
}

function formatDiagnostics({ text, refusal }: FormatResult, actual: string): Diagnostic[] {
  if (refusal === undefined && text === actual) return [];
  return [{ category: "format", severity: "error", message: refusal ?? NOT_FORMATTED }];
}

function diagnosticsOf(findings: readonly Finding[], text: string, task: Task): Diagnostic[] {
  return locateFindings(withAssistLevel(findings, task), text);
}

/** An assist has no level of its own: it is either enforced or not. */
export function withAssistLevel(findings: readonly Finding[], { assist, relaxAssists }: Task): readonly Finding[] {
  const severity = relaxAssists ? "info" : "error";
  const leveled = (finding: Finding): Finding => (concernOf(finding) === "assist" ? { ...finding, severity } : finding);
  return assist ? findings.map(leveled) : findings;
}

/** Each step asks for the parse of the text that the step before left, which is usually the same text. */
function withMemory(parse: Parser): Parser {
  let last: { text: string; files: readonly SourceFile[] } | undefined;
  let first: typeof last;
  return (source) => {
    if (source.text === first?.text) return first.files;
    if (!first) makeRoomFor(source.text);
    if (source.text !== last?.text)
      last = { text: source.text, files: source.host.profiler?.measure("parse", () => parse(source)) ?? parse(source) };
    first ??= last;
    return last.files;
  };
}
