import type { SourceFile } from "./source-file.js";

/** Something computed from a file on first use and shared by all rules. Read it with `ctx.get(service)`. */
export interface Service<Value, File extends SourceFile = SourceFile> {
  /** Its label in `--profile-rules`. */
  readonly name: string;
  readonly compute: (file: File) => Value;
}

/** Declares a value that is computed at most once per file. A named function gives the service its name. */
export function defineService<Value, File extends SourceFile = SourceFile>(
  compute: (file: File) => Value,
): Service<Value, File> {
  return { name: compute.name || "anonymous", compute };
}
