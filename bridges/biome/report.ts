// Biome's JSON reporter. Up to 2.3 it gives a description and offsets in bytes; since 2.4, a message, lines and
// columns.

import type { Finding, FindingDetail } from "../../analyzer/finding.js";
import { LineIndex, type Position } from "../../analyzer/lines.js";
import type { Severity } from "../../analyzer/rule.js";
import type { Range } from "../../analyzer/syntax.js";
import { BiomeError, type Exit } from "./process.js";

interface Location {
  readonly path?: string | { readonly file?: string } | null;
  readonly span?: readonly [number, number] | null;
  readonly start?: Position;
  readonly end?: Position;
}

type Markup = readonly { readonly content: string }[];

export interface Entry {
  readonly category?: string;
  readonly severity: string;
  readonly description?: string;
  readonly message: string | Markup;
  readonly location?: Location;
  readonly advices?:
    | readonly (Location & { readonly text: string })[]
    | { readonly advices: readonly { readonly log?: readonly [string, Markup] }[] };
}

const SEVERITIES: Readonly<Record<string, Severity>> = {
  hint: "info",
  info: "info",
  information: "info",
  warning: "warn",
};
/** Biome 2.4 at first wrote these members without escaping them. */
const UNESCAPED_MEMBER = /("(?:message|text|path)":)"(.*?)"(?=,"(?:category|start)":|\}(?:,\{"start":|\]\}))/gs;

/** Throws a `BiomeError` unless the run has left a whole report that explains its exit code. */
export function entriesIn({ isSuccess, stdout, stderr }: Exit): Entry[] {
  const repaired = (): string => stdout.replace(UNESCAPED_MEMBER, (_, key, value) => key + JSON.stringify(value));
  const entries = diagnosticsIn(stdout) ?? diagnosticsIn(repaired());
  if (!entries) throw new BiomeError("stopped without a report", stderr || stdout);
  if (/panicked at|Biome encountered an unexpected error/.test(stderr)) throw new BiomeError("crashed", stderr);
  if (!isSuccess && !entries.some((entry) => severityOf(entry) === "error")) throw new BiomeError("failed", stderr);
  return entries;
}

export function pathOf({ location }: Entry): string | undefined {
  return typeof location?.path === "string" ? location.path : location?.path?.file;
}

export function severityOf({ severity }: Entry): Severity {
  return SEVERITIES[severity] ?? "error";
}

export function messageOf({ description, message }: Entry): string {
  return description ?? (typeof message === "string" ? message : plain(message));
}

/** The entries about one file, as findings. Biome counts a byte order mark, which `text` is without. */
export function toFindings(entries: readonly Entry[], text: string, hasBom: boolean): Finding[] {
  if (entries.length === 0) return [];
  const rangeOf = locator(text, hasBom);
  return entries.map((entry): Finding => {
    const { category = "internalError/biome", location, advices = [] } = entry;
    const details = ("advices" in advices ? [] : advices).flatMap((advice): FindingDetail[] => {
      const range = rangeOf(advice);
      return range ? [{ ...range, message: advice.text }] : [];
    });
    const notes = ("advices" in advices ? advices.advices : []).flatMap(({ log }) => (log ? plain(log[1]) : []));
    return {
      category,
      severity: severityOf(entry),
      message: messageOf(entry),
      ...(notes.length > 0 && { help: notes.join("\n") }),
      ...(details.length > 0 && { details }),
      ...(rangeOf(location ?? {}) ?? { start: 0, end: 0, hasNoPlace: true }),
    };
  });
}

function diagnosticsIn(json: string): Entry[] | undefined {
  try {
    const { diagnostics, summary } = JSON.parse(json);
    return Array.isArray(diagnostics) && !summary.diagnosticsNotPrinted ? diagnostics : undefined;
  } catch {
    return undefined;
  }
}

function locator(text: string, hasBom: boolean): (location: Location) => Range | undefined {
  const whole = hasBom ? `\ufeff${text}` : text;
  let bytes: Buffer | undefined;
  const lines = new LineIndex(whole);
  const afterBytes = (count: number): number => {
    bytes ??= Buffer.from(whole);
    return bytes.length === whole.length ? count : bytes.toString("utf8", 0, count).length;
  };
  // A column is a code point.
  const atPoint = ({ line, column }: Position): number => {
    let offset = lines.startOf(line);
    for (let passed = 1; passed < column; passed++) offset += (whole.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    return offset;
  };
  const inText = (offset: number): number => Math.max(0, Math.min(offset, whole.length) - Number(hasBom));
  return ({ span, start, end }) => {
    if (span) return { start: inText(afterBytes(span[0])), end: inText(afterBytes(span[1])) };
    return start?.line && end ? { start: inText(atPoint(start)), end: inText(atPoint(end)) } : undefined;
  };
}

function plain(markup: Markup): string {
  return markup.map(({ content }) => content).join("");
}
