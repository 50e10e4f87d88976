import type { Finding, FindingDetail } from "../analyzer/finding.js";
import type { Notice } from "../analyzer/host.js";
import { LineIndex, type Position } from "../analyzer/lines.js";
import type { Trace } from "./footprint/footprint.js";
import type { Problem } from "./problem.js";

/** A finding or a problem, with all that a report needs to place it without the text. Plain data. */
export interface Diagnostic extends Omit<Finding, "start" | "end" | "details" | "hasNoPlace">, Partial<Place> {
  readonly details?: readonly (FindingDetail & Place)[];
}

export interface Place {
  readonly start: number;
  readonly end: number;
  readonly from: Position;
  readonly to: Position;
}

/** What became of one text. Plain data. */
export interface TextResult {
  /** `skipped` is a file that could not be checked, and `disabled` one that the configuration leaves nothing to do for. */
  readonly status: "checked" | "skipped" | "disabled";
  /** They refer to `output` where there is one. */
  readonly diagnostics: readonly Diagnostic[];
  /** The new text, when the task changed it. */
  readonly output?: string;
  /** How many unsafe fixes were left out. */
  readonly skippedFixes?: number;
  /** How many findings the baseline hides. */
  readonly baselined?: number;
  /** Formatter settings that apply to the file but could not be followed. */
  readonly ignoredOptions?: readonly string[];
}

/** What became of one file on disk. */
export interface FileResult extends Omit<TextResult, "output"> {
  /** Absolute. */
  readonly path: string;
  readonly isChanged?: boolean;
  /** Present when `diagnostics` is costly to read, for a caller that may only need to count them. */
  readonly counts?: SeverityCounts;
  /** What the result rests on, when that was asked for. */
  readonly evidence?: Evidence;
}

export interface Evidence extends Reliance {
  readonly stamp: string;
  readonly hash: string;
  /** What plugin code has loaded and read since the last result. */
  readonly traces: readonly Trace[];
  /** The result also rests on something that is not known, so it holds for this run only. */
  readonly isPassing?: boolean;
}

/** Something that a result relied on, and its hash. The subject is a file's path from the root, or `service\0question`. */
export type Dependency = readonly [subject: string, hash: string];

/** What one file's result rests on besides its own text and settings. Plain data. */
export interface Reliance {
  readonly reads: readonly Dependency[];
  readonly answers: readonly Dependency[];
  /** What the services said about the file, which is said again when its result is reused. */
  readonly notices: readonly Notice[];
}

export type SeverityCounts = Readonly<Record<Finding["severity"], number>>;

export function countSeverities(diagnostics: readonly Diagnostic[]): SeverityCounts {
  const counts = { error: 0, warn: 0, info: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}

export function skipped(diagnostic: Diagnostic): TextResult {
  return { status: "skipped", diagnostics: [diagnostic] };
}

export function locateFindings(findings: readonly Finding[], text: string): Diagnostic[] {
  if (findings.length === 0) return [];
  const lines = new LineIndex(text);
  return findings.map(
    ({ category, severity, message, why, help, fix, suggestions, details, start, end, suppressAt, hasNoPlace }) => {
      if (hasNoPlace) return { category, severity, message, why, help, fix, suppressAt };
      return {
        category,
        severity,
        message,
        why,
        help,
        fix,
        ...(suggestions && { suggestions }),
        suppressAt,
        details: details?.map((detail) => ({ message: detail.message, ...placeOf(detail.start, detail.end, lines) })),
        start,
        end,
        from: lines.positionOf(start),
        to: lines.positionOf(end),
      };
    },
  );
}

export function locateProblem({ category, severity, message, help, text, start, end }: Problem): Diagnostic {
  const place = text !== undefined && start !== undefined && placeOf(start, end ?? start, new LineIndex(text));
  return { category, severity, message, help, ...place };
}

function placeOf(start: number, end: number, lines: LineIndex): Place {
  return { start, end, from: lines.positionOf(start), to: lines.positionOf(end) };
}

/** Tells a diagnostic from the others of its file. */
export function keyOf({ category, start, end, message }: Omit<Diagnostic, "details">): string {
  return `${category} ${start} ${end} ${message}`;
}
