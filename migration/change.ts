import { existsSync } from "node:fs";
import { LineIndex } from "../analyzer/lines.js";
import { displayPath } from "../report/terminal.js";
import { renderDiff } from "../report/text/diff.js";
import type { Palette } from "../report/text/palette.js";
import { visible } from "../report/text/visible.js";
import { FORMAT_TASK, lineEdits, readText, rewriteText, type Workspace, writeAtomically } from "../workspace/index.js";

/** A new text for a file. Nothing is written until it is applied. */
export interface Change {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  apply(): void;
}

/** The change that `edit` makes, if any, formatted in the project's style. A file that does not exist has no text. */
export async function changesTo(
  workspace: Workspace,
  path: string,
  edit: (text?: string) => string,
  task = FORMAT_TASK,
): Promise<Change[]> {
  const original = existsSync(path) ? readText(path) : undefined;
  const before = original?.text ?? "";
  const edited = edit(original?.text);
  if (edited === before) return [];
  const { output: after = edited } = await workspace.processText(path, edited, task);
  const apply = (): void => (original ? rewriteText(path, original, after) : writeAtomically(path, after));
  return [{ path, before, after, apply }];
}

export function renderChange({ path, before, after }: Change, palette: Palette): string {
  const rows = renderDiff(before, new LineIndex(before), lineEdits(before, after), palette);
  return `${visible(displayPath(path))}\n${rows.join("\n")}\n`;
}
