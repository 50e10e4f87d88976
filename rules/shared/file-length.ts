import { bySourceOrder, type Diagnostic, type Range, type SourceFile, span } from "ecotone";

interface LineLimit {
  readonly maxLines: number;
  readonly skipBlankLines: boolean;
}

export interface ExcessiveLength {
  readonly at: Range;
  readonly lines: number;
  readonly maxLines: number;
}

/**
 * Measures a file up to the end of its last statement. A comment or one of the `strings` counts as one line however
 * many it spans, and with `skipBlankLines` only lines with code count.
 */
export function findExcessiveLength(
  file: SourceFile,
  statements: readonly Range[],
  strings: readonly Range[],
  { maxLines, skipBlankLines }: LineLimit,
): ExcessiveLength | undefined {
  const [first] = statements;
  if (!first || file.lines.count <= maxLines) return undefined;
  const at = span(first, statements.at(-1) ?? first);
  const comments = new Set<Range>(file.comments);
  let code = "";
  let offset = file.regions[0]?.start ?? 0;
  for (const range of [...comments, ...strings].filter(({ end }) => end <= at.end).sort(bySourceOrder)) {
    code += file.text.slice(offset, range.start) + (comments.has(range) ? " " : '""');
    offset = range.end;
  }
  code += file.text.slice(offset, at.end);
  const lines = 1 + (code.match(skipBlankLines ? /[\r\n]\s*/g : /\r\n?|\n/g)?.length ?? 0);
  return lines > maxLines ? { at, lines, maxLines } : undefined;
}

export function excessiveLengthDiagnostic({ at, lines, maxLines }: ExcessiveLength): Diagnostic {
  return {
    at,
    message: `This file has ${lines} lines, and the limit is ${maxLines}.`,
    why: "A long file tends to mix several concerns, and is hard to find one's way in.",
    help: "Split it by topic.",
  };
}
