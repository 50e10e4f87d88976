import type { Diagnostic } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { LineIndex } from "../../analyzer/lines.js";
import { locateProblem, type Problem, tryReadText } from "../../workspace/index.js";
import { toLspDiagnostic } from "./convert.js";

export interface PlacedProblem {
  readonly path: string;
  readonly diagnostic: Diagnostic;
}

/** Each problem on its file, and a plugin's also on the line that caused it. One without a file goes to `fallback`. */
export function placeProblems(
  problems: readonly Problem[],
  pluginSources: ReadonlySet<string>,
  fallback: string,
): PlacedProblem[] {
  return problems
    .flatMap((problem) => [...inPluginSource(problem, pluginSources), problem])
    .map((problem) => ({
      path: problem.path ?? fallback,
      diagnostic: toLspDiagnostic(TextDocument.create("", "", 0, problem.text ?? ""), locateProblem(problem)),
    }));
}

/** A loader's message names the file at fault, with a line where it is a syntax error or a stack frame. */
function inPluginSource(problem: Problem, pluginSources: ReadonlySet<string>): Problem[] {
  if (problem.category !== "plugin") return [];
  const mentions = [...pluginSources].flatMap((path) =>
    problem.message
      .split(path)
      .slice(1)
      .map((rest) => ({ path, line: Number(/^:(\d+)/.exec(rest)?.[1] ?? 0) }))
      .map((each) => ({ ...each, order: problem.message.indexOf(each.line ? `${path}:${each.line}` : path) })),
  );
  mentions.sort((left, right) => left.order - right.order);
  const culprit = mentions.find(({ line }) => line > 0) ?? mentions[0];
  if (!culprit) return [];

  const text = tryReadText(culprit.path) ?? "";
  const lines = new LineIndex(text);
  const line = Math.max(1, culprit.line);
  return [{ ...problem, path: culprit.path, text, start: lines.startOf(line), end: lines.endOf(line) }];
}
