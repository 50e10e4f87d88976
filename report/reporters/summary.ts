import { type Concern, concernOf, isViolation } from "../../analyzer/category.js";
import { groupBy } from "../../analyzer/grouping.js";
import type { Report } from "../report.js";
import { plural } from "../terminal.js";
import { visiblePath } from "../text/finding.js";
import { paletteOf } from "../text/palette.js";
import { visible } from "../text/visible.js";
import { closingLines } from "./closing.js";
import { type Entry, entriesOf, type Output } from "./reporter.js";

const NOUNS = [
  ["error", "error"],
  ["warn", "warning"],
  ["info", "info"],
] as const;

export function reportSummary(report: Report, output: Output): void {
  const { bold } = paletteOf(output.colors);
  const entries = entriesOf(report.files);
  const about = (...concerns: Concern[]): Entry[] => entries.filter((entry) => concerns.includes(concernOf(entry)));
  const violations = entries.filter(isViolation);
  const others = about("internalError", "other");
  const byRule = [...groupBy(violations, ({ category }) => category)].sort(([, a], [, b]) => b.length - a.length);

  const sections: [string, string[]][] = [
    ["Files with syntax errors", byFile(about("parse"))],
    ["Files that are not formatted", byFile(about("format"))],
    ["Files with findings", byFile(violations)],
    ["Findings by rule", table(byRule.map(([category, group]) => [visible(category), tally(group)]))],
    ["Other problems", others.map(({ path, category, message }) => visible(`${category} ${path ?? ""}: ${message}`))],
  ];
  for (const [title, rows] of sections) {
    if (rows.length > 0) output.write(`${bold(title)}\n${rows.map((row) => `  ${row}\n`).join("")}\n`);
  }
  output.write(closingLines(report, { ...output, limit: Number.POSITIVE_INFINITY }));
}

function byFile(entries: readonly Entry[]): string[] {
  return [...groupBy(entries, ({ path }) => path ?? "")].map(([path, own]) => `${visiblePath(path)} (${tally(own)})`);
}

function table(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(0, ...rows.map(([name]) => name.length));
  return rows.map(([name, value]) => `${name.padEnd(width)}  ${value}`);
}

function tally(entries: readonly Entry[]): string {
  return NOUNS.flatMap(([severity, noun]) => {
    const count = entries.filter((entry) => entry.severity === severity).length;
    return count === 0 ? [] : plural(count, noun);
  }).join(", ");
}
