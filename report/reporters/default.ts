import { LineIndex } from "../../analyzer/lines.js";
import type { Report } from "../report.js";
import { displayPath } from "../terminal.js";
import { renderFinding } from "../text/finding.js";
import { closingLines, withinLimit } from "./closing.js";
import type { Output } from "./reporter.js";

export async function reportDefault(report: Report, output: Output): Promise<void> {
  for (const file of withinLimit(report, output.limit)) {
    const { text, diagnostics } = await output.withFixes(file);
    const options = {
      path: file.path && displayPath(file.path),
      text,
      lines: text === undefined ? undefined : new LineIndex(text),
      colors: output.colors,
    };
    output.writeDiagnostic(diagnostics.map((diagnostic) => `${renderFinding(diagnostic, options)}\n`).join(""));
  }
  output.write(closingLines(report, output));
}
