import { LineIndex, type Position } from "../../analyzer/lines.js";
import type { Range } from "../../analyzer/syntax.js";
import type { FileReport, Report } from "../report.js";
import { stringify } from "./escape.js";
import { entriesOf, type Output, SEVERITY_NAMES } from "./reporter.js";

/** Reviewdog's diagnostic format, with each fix as a suggestion. */
export async function reportRdjson(report: Report, output: Output): Promise<void> {
  const files: object[][] = [];
  for (const file of report.files) files.push(diagnosticsOf(await output.withFixes(file)));
  output.write(`${stringify({ source: { name: "Ecotone" }, diagnostics: files.flat() }, "  ")}\n`);
}

function diagnosticsOf(file: FileReport): object[] {
  const { text = "" } = file;
  const lines = new LineIndex(text);
  // The format counts columns in UTF-8 bytes.
  const positionOf = (offset: number): Position => {
    const line = lines.lineOf(offset);
    return { line, column: Buffer.byteLength(text.slice(lines.startOf(line), offset)) + 1 };
  };
  const rangeOf = ({ start, end }: Range): object => ({ start: positionOf(start), end: positionOf(end) });

  return entriesOf([file]).map(({ category, path, start, end = 0, message, severity, fix }) => {
    const [first, last] = [fix?.edits[0], fix?.edits.at(-1)];
    // A reviewer can accept one suggestion without the next, so a fix must be a single one.
    const replacement = fix?.edits.map(
      (edit, index) => edit.text + text.slice(edit.end, fix.edits[index + 1]?.start ?? 0),
    );
    return {
      code: { value: category },
      location: path && { path, range: start === undefined ? undefined : rangeOf({ start, end }) },
      message,
      severity: SEVERITY_NAMES[severity].toUpperCase(),
      suggestions: first &&
        last && [{ range: rangeOf({ start: first.start, end: last.end }), text: replacement?.join("") }],
    };
  });
}
