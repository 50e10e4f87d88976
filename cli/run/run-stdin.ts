import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { type Concern, concernOf } from "../../analyzer/category.js";
import { publish } from "../../report/publish.js";
import { Report } from "../../report/report.js";
import {
  changesText,
  type DecodedText,
  decodeText,
  encodeText,
  InvalidTextError,
  type Problem,
  UsageError,
  type Workspace,
} from "../../workspace/index.js";
import type { Plan } from "./plan.js";

/** Works as a filter: the code comes out on standard output, whole, whatever was found in it. */
export async function runStdin(workspace: Workspace, plan: Plan, name: string): Promise<number> {
  const path = resolve(name);
  const input = await readInput();
  const task = plan.command === "format" ? { ...plan.task, fix: "safe" as const } : plan.task;
  const isRewriting = changesText(task);
  const isIgnored = await workspace.project.isIgnored(path);
  const { output = input.text, ...result } = isIgnored
    ? { status: "disabled" as const, diagnostics: [] }
    : await workspace.processText(path, input.text, task);

  const report = new Report(plan.report);
  report.addResult({ ...result, path, isChanged: output !== input.text }, output);
  report.finish([...workspace.notices, ...(isIgnored ? [ignoredNotice(name)] : [])]);

  const { destinations } = plan.report;
  const printsReport = !isRewriting && destinations.some(({ reporter, file }) => reporter !== "default" && !file);
  if (!printsReport) process.stdout.write(encodeText({ ...input, text: output }));
  const hasNews = report.files.length + report.notices.length > 0 || destinations.some(({ file }) => file);
  if (printsReport || hasNews) await publish(report, workspace, printsReport ? process.stdout : process.stderr);

  // An editor discards the output of a filter that fails, so findings that are merely left over must not fail it.
  if (!isRewriting) return report.exitCode;
  const failures: Concern[] = plan.command === "format" ? ["internalError", "parse", "format"] : ["internalError"];
  return result.diagnostics.some((each) => each.severity === "error" && failures.includes(concernOf(each))) ? 1 : 0;
}

function ignoredNotice(name: string): Problem {
  return { category: "usage", severity: "info", message: `\`${name}\` is excluded, so the input was left as it is.` };
}

async function readInput(): Promise<DecodedText> {
  try {
    return decodeText(await buffer(process.stdin));
  } catch (error) {
    throw error instanceof InvalidTextError ? new UsageError(`Standard input cannot be read. ${error.message}`) : error;
  }
}
