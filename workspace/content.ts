import type { Edit } from "../analyzer/edits/edit.js";
import type { Source } from "../analyzer/host.js";
import type { Parser } from "../analyzer/source-file.js";
import type { Range } from "../analyzer/syntax.js";
import { biomeFileTypeOf } from "../bridges/biome/file-types.js";
import { fileTypeOf } from "../languages/file-types.js";
import type { FileSettings } from "./configuration/project.js";
import { FileTooLargeError } from "./files/read.js";
import { describeReadError } from "./pipeline/file-errors.js";
import { isKnown } from "./pipeline/steps.js";
import { type Diagnostic, skipped, type TextResult } from "./result.js";
import type { Task } from "./task.js";
import type { Workspace } from "./workspace.js";

const BOM = "\ufeff";

/** A text that is given instead of a file, and treated as that file would be. */
export interface Content {
  readonly workspace: Workspace;
  readonly settings: FileSettings;
  readonly source: Source;
  /** It finds nothing in a file that only Biome reads. */
  readonly parse: Parser;
  /** What was taken off the front of the text. Offsets in `source` are less by its length. */
  readonly bom: string;
}

/** The content, or the result for a text that is excluded, of no known type or too large. */
export async function admitContent(
  workspace: Workspace,
  path: string,
  text: string,
  task: Task,
): Promise<Content | TextResult> {
  const type = fileTypeOf(path);
  const mayBeKnown = type ?? biomeFileTypeOf(path) ?? workspace.project.configuration.eslint?.enabled;
  const isAdmitted = mayBeKnown && !(await workspace.project.isIgnored(path));
  const settings = isAdmitted && (await workspace.project.settingsFor(path));
  if (!settings || !(isKnown(path, settings) || settings.eslint)) return { status: "disabled", diagnostics: [] };
  const size = Buffer.byteLength(text);
  if (size > settings.maxSize) return skipped(describeReadError(new FileTooLargeError(size, settings.maxSize), task));

  const source = {
    path,
    text: withoutBom(text),
    configuration: settings.configuration,
    host: workspace.hostForRules(),
  };
  const parse = (await type?.loadParser()) ?? (() => []);
  return { workspace, settings, source, parse, bom: text.startsWith(BOM) ? BOM : "" };
}

export function withoutBom(text: string): string {
  return text.startsWith(BOM) ? text.slice(BOM.length) : text;
}

/** The same diagnostic, with offsets that count the byte order mark. */
export function shiftDiagnostic(diagnostic: Diagnostic, bom: string): Diagnostic {
  const { start, end, details, fix } = diagnostic;
  if (bom === "") return diagnostic;
  return {
    ...diagnostic,
    ...(start !== undefined && end !== undefined && shift({ start, end }, bom)),
    details: details?.map((detail) => shift(detail, bom)),
    fix: fix && { ...fix, edits: fix.edits.map((edit) => shift(edit, bom)) },
  };
}

export function shift<Item extends Range | Edit>(item: Item, bom: string): Item {
  return { ...item, start: item.start + bom.length, end: item.end + bom.length };
}
