import type { Finding } from "../../analyzer/finding.js";
import { LineIndex } from "../../analyzer/lines.js";
import type { Severity } from "../../analyzer/rule.js";
import { renderDiff } from "./diff.js";
import { renderFrame } from "./frame.js";
import { type Palette, paletteOf } from "./palette.js";
import { visible, visibleLines } from "./visible.js";

/** A finding, or a problem that may have no place in a file. */
export type Renderable = Omit<Finding, "start" | "end"> & { readonly start?: number; readonly end?: number };

export interface RenderOptions {
  /** As it should be shown. */
  readonly path?: string;
  /** The text that the offsets refer to. Without it there is no frame and no diff. */
  readonly text?: string;
  /** The index of `text`, for a caller that renders many findings of one file. */
  readonly lines?: LineIndex;
  readonly colors?: boolean;
}

export const SEVERITY_MARKS: Readonly<Record<Severity, string>> = { error: "×", warn: "!", info: "i" };

const HEADER_WIDTH = 100;

/** A finding as the terminal shows it: header, message, code, details, why, and the fix or the help. Ends in a newline. */
export function renderFinding(finding: Renderable, options: RenderOptions = {}): string {
  if (finding.hasNoPlace && finding.start !== undefined)
    return renderFinding({ ...finding, start: undefined }, options);
  const { text, colors = false } = options;
  const { severity, start, end, details = [], why, help, fix } = finding;
  const lines = text === undefined ? undefined : (options.lines ?? new LineIndex(text));
  const palette = paletteOf(colors);
  const note = (message: string): string[] => paragraph(palette.info("i"), message, palette);

  const blocks = [paragraph(palette[severity](SEVERITY_MARKS[severity]), finding.message, palette)];
  if (lines && start !== undefined) {
    blocks.push(renderFrame(lines, { start, end: end ?? start }, palette, palette[severity]));
  }
  for (const detail of details) {
    blocks.push(note(detail.message), lines ? renderFrame(lines, detail, palette, palette.info) : []);
  }
  if (why) blocks.push(note(why));
  if (help && !fix) blocks.push(note(help));
  if (fix) blocks.push(note(`${fix.kind === "safe" ? "Safe" : "Unsafe"} fix: ${fix.message}`));
  if (fix && lines && text !== undefined) blocks.push(renderDiff(text, lines, fix.edits, palette));

  const body = blocks.filter((rows) => rows.length > 0).map((rows) => rows.map(indent).join("\n"));
  return `${[header(finding, options.path, lines, palette), ...body].join("\n\n")}\n`;
}

function header(finding: Renderable, path: string | undefined, lines: LineIndex | undefined, palette: Palette): string {
  const position = finding.start === undefined ? undefined : lines?.positionOf(finding.start);
  const place = [path && visiblePath(path), position?.line, position?.column].filter(Boolean).join(":");
  const words = [place, visible(finding.category), finding.fix && "FIXABLE"].filter(Boolean).join(" ");
  return `${palette.bold(words)} ${palette.dim("━".repeat(Math.max(3, HEADER_WIDTH - words.length - 1)))}`;
}

/** A CI runner obeys a line that starts with `::`, whatever its indentation. */
export function visiblePath(path: string): string {
  return visible(path.trimStart().startsWith("::") ? `./${path}` : path);
}

function paragraph(mark: string, message: string, palette: Palette): string[] {
  return visibleLines(message)
    .split("\n")
    .map((line) => line.replace(/`[^`]+`/g, palette.bold))
    .map((line, index) => (index === 0 ? `${mark} ${line}` : `  ${line.replace(/^(\s*):(?=:)/, "$1: ")}`.trimEnd()));
}

function indent(row: string): string {
  return row && `  ${row}`;
}
