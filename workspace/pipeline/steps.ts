import type { RuleSet } from "../../analyzer/rule-set.js";
import type { FileSettings } from "../configuration/project.js";
import { type FormattedSection, formattedSectionOf } from "../format/sections.js";
import type { Task } from "../task.js";

/** What a task comes to for one file. */
export interface Steps {
  readonly rules: RuleSet | undefined;
  readonly format: FormattedSection | undefined;
}

/** `undefined` when the configuration leaves nothing to do. */
export function stepsFor(path: string, settings: FileSettings, task: Task): Steps | undefined {
  const rules = rulesFor(settings, task);
  const format = task.format && settings.isFormatted ? formattedSectionOf(path) : undefined;
  return rules || format ? { rules, format } : undefined;
}

function rulesFor(settings: FileSettings, task: Task): RuleSet | undefined {
  if (task.lint) return task.assist ? settings.all : settings.lint;
  return task.assist ? settings.assist : undefined;
}
