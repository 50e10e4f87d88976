import type { Change } from "./edits/change.js";
import type { Edit } from "./edits/edit.js";
import type { SourceFile } from "./source-file.js";

/** A stretch of a file's text, in UTF-16 offsets. `end` is exclusive. Every node, comment and token is one. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** What the nodes of every language have in common. */
export interface SyntaxNode extends Range {
  readonly type: string;
  readonly parent: SyntaxNode | null;
}

/** A comment. Its range includes the delimiters and its `value` does not. */
export interface Comment extends Range {
  readonly type: "Line" | "Block";
  readonly value: string;
}

export interface ParseError extends Range {
  readonly message: string;
  readonly help?: string;
}

/** A language's parse of a file, or of the parts of a file that are written in it. */
export interface Syntax<Node extends SyntaxNode = SyntaxNode, Dialect = unknown> {
  readonly language: string;
  readonly dialect: Dialect;
  /** Without children after an error that the parser could not recover from. */
  readonly root: Node;
  /** Each list is in source order, with a node before its descendants. */
  readonly nodesByType: ReadonlyMap<string, readonly Node[]>;
  readonly comments: readonly Comment[];
  readonly errors: readonly ParseError[];
  /** False when errors left no tree to lint. */
  readonly isUsable: boolean;
  /** Where the code stands in a file of another kind. The whole text when absent. */
  readonly regions?: readonly Range[];
  readonly fixGuard?: FixGuard;
  /** Present when a confined rule is to see less than all of this: the excerpt that it gets instead, or none. */
  readonly excerpts?: readonly SourceFile[];
  /**
   * The same code without what its surroundings tell about it. A suppression is not called unused if a confined rule
   * needs it there, since it was written for a tool that reads the code that way.
   */
  readonly inIsolation?: () => SourceFile;
}

/** What a language knows about changing one of its files, beyond whether the result parses. */
export interface FixGuard {
  /** Mends what a textual edit would break at its seams, such as two tokens that would run together. */
  mendEdits(edits: readonly Edit[]): readonly Edit[];
  /** Whether the edits change code that a comment vouches for, which makes any fix unsafe. */
  disturbsDirective(edits: readonly Edit[]): boolean;
  /** The harm done by the change that turned this file into `after`, in words that follow "would have". */
  harmOf(change: Change, after: SourceFile): string | undefined;
}

/** Thrown by a parser that declines a text, as opposed to finding errors in it. */
export class RefusedSourceError extends Error {}

/** The deepest tree that a parser may return, so that rules can recurse without exhausting the stack. */
export const MAX_TREE_DEPTH = 2100;

export function refuseDeepNesting(): never {
  throw new RefusedSourceError(`The code is nested too deeply: its syntax tree may have ${MAX_TREE_DEPTH} levels.`);
}
