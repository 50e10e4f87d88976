import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { tryReadText, type Workspace } from "../workspace/index.js";
import { printProblems } from "./problems.js";
import type { FileReport, Report } from "./report.js";
import { REPORTERS } from "./reporters/index.js";
import type { Output } from "./reporters/reporter.js";
import { hasColors } from "./terminal.js";

/** Runs each reporter. What would go to standard output goes to `stream`. */
export async function publish(
  report: Report,
  workspace: Pick<Workspace, "attachFixes">,
  stream: NodeJS.WriteStream = process.stdout,
): Promise<void> {
  const { destinations, limit, verbose } = report.settings;
  const common = { limit, verbose, withFixes: (file: FileReport) => withFixes(file, workspace) };
  const toTerminal: Output = {
    ...common,
    colors: hasColors(stream) && hasColors(process.stderr),
    write: (text) => stream.write(text),
    writeDiagnostic: (text) => process.stderr.write(text),
  };
  // JSON holds the notices. In the other formats for programs, they would pass for findings.
  if (!destinations.every(({ reporter }) => reporter.startsWith("json"))) printProblems(report.notices);
  for (const { reporter, file } of destinations) {
    const run = await REPORTERS[reporter]();
    if (file === undefined) {
      await run(report, toTerminal);
      continue;
    }
    const chunks: string[] = [];
    const write = (text: string): number => chunks.push(text);
    await run(report, { ...common, colors: false, write, writeDiagnostic: write });
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, chunks.join(""));
  }
}

async function withFixes(file: FileReport, workspace: Pick<Workspace, "attachFixes">): Promise<FileReport> {
  const { path, diagnostics } = file;
  const needsText = diagnostics.some(
    ({ start, category, severity }) => start !== undefined || (category === "format" && severity === "error"),
  );
  if (path === undefined || !needsText) return file;
  const text = file.text ?? tryReadText(path);
  return text === undefined ? file : { path, text, diagnostics: await workspace.attachFixes(path, text, diagnostics) };
}
