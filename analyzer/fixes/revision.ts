import type { Change } from "../edits/change.js";
import { applyEdits } from "../edits/edit.js";
import type { Source } from "../host.js";
import type { Parser, SourceFile } from "../source-file.js";
import { RefusedSourceError } from "../syntax.js";

/** A text with its parse. */
export interface Revision {
  readonly source: Source;
  readonly files: readonly SourceFile[];
}

/** The revision that `change` leads to, unless the parser refuses it. */
export function revise(before: Revision, change: Change, parse: Parser): Revision | undefined {
  const source = { ...before.source, text: applyEdits(before.source.text, change.edits) };
  try {
    return { source, files: parse(source) };
  } catch (error) {
    if (error instanceof RefusedSourceError) return undefined;
    throw error;
  }
}
