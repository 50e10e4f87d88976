import { applyEdits, type Edit } from "../../analyzer/edits/edit.js";
import type { LineIndex } from "../../analyzer/lines.js";
import { clipLine } from "./clip.js";
import type { Palette } from "./palette.js";

/** Whole lines that give way to others. */
export interface Hunk {
  /** The first line that goes, or the one that the new lines are put before. */
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

interface Row {
  readonly sign: " " | "-" | "+" | "⋮";
  readonly line?: number;
  readonly text: string;
  /** The offset to keep in view if the line is too long to show. */
  readonly focus?: number;
}

const MAX_ROWS = 150;

/** The rows that show what sorted `edits` do to `text`. */
export function renderDiff(text: string, lines: LineIndex, edits: readonly Edit[], palette: Palette): string[] {
  const rows = rowsOf(hunksOf(text, lines, edits), lines);
  const shown = rows.slice(0, MAX_ROWS);
  const width = Math.max(1, ...shown.map(({ line }) => String(line ?? "").length));
  const rendered = shown.map(({ sign, line, text, focus }) => {
    if (sign === "⋮") return `  ${palette.dim(`${sign.padStart(width)} │`)}`;
    const { before, after } = clipLine(text, focus);
    const code = before + after;
    const gutter = palette.dim(`${String(line ?? "").padStart(width)} │`);
    if (sign === " ") return `  ${gutter}   ${code}`.trimEnd();
    const paint = sign === "+" ? palette.added : palette.removed;
    return `  ${gutter} ${paint(`${sign} ${showSpaces(code, text)}`.trimEnd())}`;
  });
  return rows.length > MAX_ROWS ? [...rendered, palette.dim(`  … and ${rows.length - MAX_ROWS} more lines`)] : rendered;
}

/** Tells apart lines that differ only in tabs or trailing spaces. */
function showSpaces(code: string, text: string): string {
  const tabs = /^\t*/.exec(text)?.[0].length ?? 0;
  const withTabs = code.startsWith("  ".repeat(tabs)) ? "→ ".repeat(tabs) + code.slice(2 * tabs) : code;
  const trimmed = withTabs.trimEnd();
  return trimmed + "·".repeat(withTabs.length - trimmed.length);
}

export function hunksOf(text: string, lines: LineIndex, edits: readonly Edit[]): Hunk[] {
  const groups: { first: number; last: number; edits: Edit[] }[] = [];
  for (const edit of edits) {
    const [first, last] = [lines.lineOf(edit.start), lines.lineOf(edit.end)];
    const group = groups.at(-1);
    if (!group || first > group.last) {
      groups.push({ first, last, edits: [edit] });
      continue;
    }
    group.last = last;
    group.edits.push(edit);
  }
  return groups.map(({ first, last, edits }) => {
    const offset = lines.startOf(first);
    const before = text.slice(offset, lines.endOf(last));
    const shifted = edits.map((edit) => ({ start: edit.start - offset, end: edit.end - offset, text: edit.text }));
    return withoutCommonLines(first, splitLines(before), splitLines(applyEdits(before, shifted)));
  });
}

function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

function withoutCommonLines(line: number, removed: string[], added: string[]): Hunk {
  const shorter = Math.min(removed.length, added.length);
  let head = 0;
  while (head < shorter && removed[head] === added[head]) head++;
  let tail = 0;
  while (tail < shorter - head && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
  return {
    line: line + head,
    removed: removed.slice(head, removed.length - tail),
    added: added.slice(head, added.length - tail),
  };
}

function rowsOf(hunks: readonly Hunk[], lines: LineIndex): Row[] {
  const rows: Row[] = [];
  const lastWithText = lines.textOf(lines.count) === "" ? lines.count - 1 : lines.count;
  let next = 1;
  const addContext = (line: number): void => {
    if (line < next || line > lastWithText) return;
    if (line > next && rows.length > 0) rows.push({ sign: "⋮", text: "" });
    rows.push({ sign: " ", line, text: lines.textOf(line) });
    next = line + 1;
  };
  hunks.forEach(({ line, removed, added }, index) => {
    if (removed.length + added.length === 0) return;
    addContext(line - 1);
    const focus = (at: number): number => firstDifference(removed[at] ?? "", added[at] ?? "");
    for (const [at, text] of removed.entries()) rows.push({ sign: "-", line: line + at, text, focus: focus(at) });
    for (const [at, text] of added.entries()) rows.push({ sign: "+", text, focus: focus(at) });
    next = line + removed.length;
    if (hunks[index + 1]?.line !== next) addContext(next);
  });
  return rows;
}

function firstDifference(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left.codePointAt(at) === right.codePointAt(at)) at++;
  return at;
}
