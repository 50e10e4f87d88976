import { analyze } from "../../analyzer/analyze.js";
import type { Finding } from "../../analyzer/finding.js";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import type { Source } from "../../analyzer/host.js";
import { RefusedSourceError } from "../../analyzer/syntax.js";
import { fileTypeOf } from "../../languages/file-types.js";
import type { FileSettings } from "../configuration/project.js";
import { locateFindings, skipped, type TextResult } from "./result.js";
import { rulesFor } from "./rules.js";
import type { Task } from "./task.js";

/** Carries out a task on one text. It reads other files only through the source's host, and writes nothing. */
export async function processText(source: Source, settings: FileSettings, task: Task): Promise<TextResult> {
  const rules = rulesFor(settings, task);
  const parse = await fileTypeOf(source.path)?.loadParser();
  if (!rules || !parse) return { status: "disabled", diagnostics: [] };
  try {
    const { text, findings }: { text: string; findings: readonly Finding[] } = task.fix
      ? fixSource(source, parse, rules, { upTo: task.fix })
      : { text: source.text, findings: analyze(parse(source), rules) };
    const output = text === source.text ? undefined : text;
    return { status: "checked", diagnostics: locateFindings(findings, text), output };
  } catch (error) {
    if (!(error instanceof RefusedSourceError)) throw error;
    return skipped({ category: "parse", severity: "error", message: error.message });
  }
}

export function hasWork(settings: FileSettings, task: Task): boolean {
  return rulesFor(settings, task) !== undefined;
}
