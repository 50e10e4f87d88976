import { relative, resolve, sep } from "node:path";
import type { Report } from "../report.js";
import { visible, visibleLines } from "../text/visible.js";
import { type Entry, entriesOf, type Output } from "./reporter.js";

const COMMANDS = { error: "error", warn: "warning", info: "notice" } as const;

/** Workflow commands, which GitHub Actions turns into annotations. */
export function reportGithub(report: Report, output: Output): void {
  output.write(entriesOf(report.files).map(annotation).join(""));
}

function annotation({ severity, category, path, from, to, message }: Entry): string {
  const properties = {
    title: category,
    file: path && relative(process.env.GITHUB_WORKSPACE ?? ".", resolve(path)).replaceAll(sep, "/"),
    line: from?.line ?? (path && 1),
    endLine: to?.line,
    col: from?.column,
    endColumn: to?.column,
  };
  const list = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${visible(String(value)).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  return `::${COMMANDS[severity]} ${list.join(",")}::${visibleLines(message).replace(/[%\n]/g, encodeURIComponent)}\n`;
}
