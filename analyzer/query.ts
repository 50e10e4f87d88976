import type { SourceFile } from "./source-file.js";

/** What a rule runs on, and what its context holds besides. Languages export the functions that make these. */
export interface Query<Node = unknown, File extends SourceFile = SourceFile, Extras extends object = object> {
  readonly language: string;
  /** A hint that its rules look into other source files. Without it, the host finds out when they do. */
  readonly spansFiles?: boolean;
  /** The values that become `ctx.node`, one `run` each. */
  select(file: File): readonly Node[];
  /** More members for the context. Called only when something was selected; keep the work behind them lazy. */
  provide?(file: File): Extras;
}
