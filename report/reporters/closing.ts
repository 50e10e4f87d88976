import type { FileReport, Report } from "../report.js";
import { displayPath, plural } from "../terminal.js";
import { visiblePath } from "../text/finding.js";
import { paletteOf } from "../text/palette.js";
import { visible } from "../text/visible.js";
import type { Output } from "./reporter.js";

/** At most `limit` diagnostics, in their order. Errors get the room first, so that warnings never hide them. */
export function withinLimit({ files, counts }: Report, limit: number): FileReport[] {
  const room = { error: limit, warn: limit - counts.error, info: limit - counts.error - counts.warn };
  return files
    .map((file) => ({ ...file, diagnostics: file.diagnostics.filter(({ severity }) => room[severity]-- > 0) }))
    .filter(({ diagnostics }) => diagnostics.length > 0);
}

/** The lines that end a report for people. */
export function closingLines(report: Report, { limit, colors, verbose }: Output): string {
  const { counts, checkedPaths, changedPaths, skipped, skippedFixes, baselined } = report;
  const palette = paletteOf(colors);
  const hidden = counts.error + counts.warn + counts.info - limit;
  const { verb } = report.settings;
  const fixed = changedPaths.length > 0 ? `Fixed ${plural(changedPaths.length, "file")}.` : "No fixes applied.";
  const lines = [
    verbose && listPaths("Files checked:", checkedPaths),
    verbose && listPaths("Files fixed:", changedPaths),
    ...Array.from(report.formatters, (formatter) => `Files are formatted with ${visible(formatter)}.`),
    hidden > 0 && `${plural(hidden, "more diagnostic")} not shown. Raise the limit with --max-diagnostics.`,
    skippedFixes > 0 && `Left out ${plural(skippedFixes, "unsafe fix", "unsafe fixes")}. Apply with --write --unsafe.`,
    baselined > 0 && `The baseline hides ${plural(baselined, "known finding")}.`,
    palette.info(`${verb} ${plural(checkedPaths.length, "file")} in ${formatDuration(report.duration)}. ${fixed}`),
    skipped > 0 && palette.warn(`Skipped ${plural(skipped, "file")}.`),
    counts.error > 0 && palette.error(`Found ${plural(counts.error, "error")}.`),
    counts.warn > 0 && palette.warn(`Found ${plural(counts.warn, "warning")}.`),
    counts.info > 0 && palette.info(`Found ${plural(counts.info, "info")}.`),
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

export function listPaths(title: string, paths: readonly string[]): string | undefined {
  if (paths.length === 0) return undefined;
  return [title, ...paths.map((path) => `  - ${visiblePath(displayPath(path))}`)].join("\n");
}

function formatDuration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)}ms` : `${(milliseconds / 1000).toFixed(1)}s`;
}
