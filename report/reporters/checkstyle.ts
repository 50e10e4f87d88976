import { groupBy } from "../../analyzer/grouping.js";
import type { Report } from "../report.js";
import { XML_DECLARATION, xmlAttributes } from "./escape.js";
import { type Entry, entriesOf, type Output, SEVERITY_NAMES } from "./reporter.js";

export function reportCheckstyle(report: Report, output: Output): void {
  const files = [...groupBy(entriesOf(report.files), ({ path }) => path ?? ".")].flatMap(([name, entries]) => [
    `  <file ${xmlAttributes({ name })}>`,
    ...entries.map(errorElement),
    "  </file>",
  ]);
  output.write(`${[XML_DECLARATION, '<checkstyle version="4.3">', ...files, "</checkstyle>"].join("\n")}\n`);
}

function errorElement({ from, severity, message, category }: Entry): string {
  const { line = 0, column = 0 } = from ?? {};
  return `    <error ${xmlAttributes({ line, column, severity: SEVERITY_NAMES[severity], message, source: category })} />`;
}
