import {
  type AnyFunction,
  ancestors,
  controlFlowOf,
  isFunction,
  isOfType,
  type Node,
  type NodeOf,
  ownNodes,
  type ReturnStatement,
} from "ecotone/js";

export type Jump = NodeOf<"BreakStatement" | "ContinueStatement">;

export function isLoop(node: Node | null): boolean {
  return isOfType(node, "ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement");
}

/** The statement that a `break` leaves or a `continue` repeats. With a label, that is the labelled statement. */
export function targetOf(jump: Jump): Node | undefined {
  for (const each of ancestors(jump)) {
    const isTarget = jump.label
      ? each.type === "LabeledStatement" && each.label.name === jump.label.name
      : isLoop(each) || (each.type === "SwitchStatement" && jump.type === "BreakStatement");
    if (isTarget) return each;
  }
  return undefined;
}

/** The `return` statements of `fn` that some path reaches. */
export function reachableReturns(fn: AnyFunction): ReturnStatement[] {
  const { unreachable } = controlFlowOf(fn);
  return ownNodes(fn, "ReturnStatement").filter((statement) => !unreachable.has(statement));
}

/** The `return` statements of `fn` that have a value. */
export function valueReturns(fn: Node): ReturnStatement[] {
  return isFunction(fn) ? ownNodes(fn, "ReturnStatement").filter(({ argument }) => argument !== null) : [];
}

/** Whether `child` is the part of `loop` that is evaluated only once, before the first round. */
export function isLoopSetup(child: Node, loop: Node): boolean {
  return ("init" in loop && loop.init === child) || ("right" in loop && loop.right === child);
}
