import type { Node } from "../nodes.generated.js";

/** Code that runs from start to end once it is entered, unless it throws. */
export interface BasicBlock {
  /** Simple statements, and the heads of compound ones (conditions, loop clauses), in the order in which they run. */
  readonly nodes: readonly Node[];
  /** Where control goes next, other than by an exception. */
  readonly successors: readonly BasicBlock[];
  /** Where an exception goes: the start of a `catch` or a `finally`. Absent when it leaves the function. */
  readonly handler: BasicBlock | undefined;
  /** Whether it is the start of a `catch` clause. */
  readonly isCatch: boolean;
  readonly isReachable: boolean;
}

export interface OpenBlock extends BasicBlock {
  readonly nodes: Node[];
  readonly successors: BasicBlock[];
  isCatch: boolean;
  isReachable: boolean;
}
