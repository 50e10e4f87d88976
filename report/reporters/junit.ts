import { groupBy } from "../../analyzer/grouping.js";
import type { Report } from "../report.js";
import { escapeXml, XML_DECLARATION, xmlAttributes } from "./escape.js";
import { type Entry, entriesOf, type Output, SEVERITY_NAMES } from "./reporter.js";

/** A suite for each file, with a failed test case for each diagnostic. */
export function reportJunit(report: Report, output: Output): void {
  const entries = entriesOf(report.files);
  const totals = (count: number): Record<string, number> => ({ tests: count, failures: count, errors: 0, skipped: 0 });
  const suites = [...groupBy(entries, ({ path }) => path ?? "ecotone")].flatMap(([name, own]) => [
    `  <testsuite ${xmlAttributes({ name, ...totals(own.length), package: "ecotone" })}>`,
    ...own.flatMap(testCase),
    "  </testsuite>",
  ]);
  const root = xmlAttributes({ name: "Ecotone", ...totals(entries.length), time: (report.duration / 1000).toFixed(3) });
  output.write(`${[XML_DECLARATION, `<testsuites ${root}>`, ...suites, "</testsuites>"].join("\n")}\n`);
}

function testCase({ category, path, from, message, severity }: Entry): string[] {
  const name = `ecotone.${category.replaceAll("/", ".")}`;
  const body = escapeXml(from ? `line ${from.line}, col ${from.column}, ${message}` : message);
  return [
    `    <testcase ${xmlAttributes({ name, classname: path, file: path, line: from?.line, column: from?.column })}>`,
    `      <failure ${xmlAttributes({ message, type: SEVERITY_NAMES[severity] })}>${body}</failure>`,
    "    </testcase>",
  ];
}
