import type { Diagnostic, SourceFile } from "ecotone";

/** Whether a file without code counts as empty. An embedded block is not a file. */
export function countsAsEmpty(file: SourceFile, allowComments: boolean): boolean {
  return file.regions[0]?.start === 0 && !(allowComments && file.comments.length > 0);
}

export function emptySourceDiagnostic({ text }: SourceFile): Diagnostic {
  return {
    at: { start: text.length, end: text.length },
    message: "This file has no code.",
    why: "An empty file is usually left over from a move, and makes readers look for what is not there.",
    help: "Delete it, or fill it.",
  };
}
