import type { RuleSet } from "../../analyzer/rule-set.js";
import type { FileSettings } from "../configuration/project.js";
import type { Task } from "./task.js";

/** The lint rules and assists that `task` runs on a file, as one dispatch table. */
export function rulesFor(settings: FileSettings, task: Task): RuleSet | undefined {
  if (task.lint) return task.assist ? settings.all : settings.lint;
  return task.assist ? settings.assist : undefined;
}
