import type { Report } from "../report.js";
import { SEVERITY_MARKS, visiblePath } from "../text/finding.js";
import { paletteOf } from "../text/palette.js";
import { visible } from "../text/visible.js";
import { closingLines, withinLimit } from "./closing.js";
import { entriesOf, type Output } from "./reporter.js";

export function reportConcise(report: Report, output: Output): void {
  const palette = paletteOf(output.colors);
  const lines = entriesOf(withinLimit(report, output.limit)).map(({ severity, path, from, category, message }) => {
    const place = [path && visiblePath(path), from?.line, from?.column].filter(Boolean).join(":");
    const parts = [place, visible(category), visible(message.replace(/\s*\n\s*/g, " "))];
    return `${palette[severity](SEVERITY_MARKS[severity])} ${parts.filter(Boolean).join(": ")}\n`;
  });
  output.writeDiagnostic(lines.join(""));
  output.write(closingLines(report, output));
}
