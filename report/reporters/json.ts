import type { Position } from "../../analyzer/lines.js";
import { type Report, reportOf } from "../report.js";
import { stringify } from "./escape.js";
import { type Entry, entriesOf, type Output, SEVERITY_NAMES } from "./reporter.js";

const NOWHERE: Position = { line: 0, column: 0 };

export function reportJson(report: Report, output: Output): void {
  output.write(`${stringify(toJson(report))}\n`);
}

export function reportPrettyJson(report: Report, output: Output): void {
  output.write(`${stringify(toJson(report), "\t")}\n`);
}

function toJson(report: Report): object {
  return {
    summary: {
      changed: report.changedPaths.length,
      unchanged: report.checkedPaths.length - report.changedPaths.length,
      matches: 0,
      duration: Math.round(report.duration * 1e6),
      errors: report.counts.error,
      warnings: report.counts.warn,
      infos: report.counts.info,
      skipped: report.skipped,
      suggestedFixesSkipped: report.skippedFixes,
      diagnosticsNotPrinted: 0,
      scannerDuration: 0,
    },
    diagnostics: entriesOf([...report.notices.map(reportOf), ...report.files]).map(toDiagnostic),
    command: report.settings.command,
  };
}

function toDiagnostic({ severity, message, category, path, from, to, details = [], why, help }: Entry): object {
  return {
    severity: SEVERITY_NAMES[severity],
    message,
    category,
    location: { path, start: from ?? NOWHERE, end: to ?? NOWHERE },
    advices: details.map((detail) => ({ start: detail.from, end: detail.to, text: detail.message })),
    why,
    help,
  };
}
