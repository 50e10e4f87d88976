import { declareLintRule } from "ecotone";
import {
  type AnyFunction,
  ast,
  type BasicBlock,
  callOf,
  closest,
  controlFlowOf,
  enclosingFunction,
  isNullLiteral,
  type JsFile,
  type Node,
  thisOwner,
} from "ecotone/js";

/**
 * Require a subclass's constructor to call `super()` once on every path, before it uses `this`.
 *
 * Each of the three mistakes throws a `ReferenceError`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Timeout extends Error {
 *   constructor(delay) {
 *     this.delay = delay;
 *     super("Timed out");
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Timeout extends Error {
 *   constructor(delay) {
 *     super("Timed out");
 *     this.delay = delay;
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noUnreachableSuper",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [
    { tool: "eslint", rule: "constructor-super" },
    { tool: "eslint", rule: "no-this-before-super" },
  ],
  query: ast("MethodDefinition"),

  run({ node, file }) {
    if (node.kind !== "constructor" || node.value.type !== "FunctionExpression") return;
    const parent = closest(node, "ClassDeclaration", "ClassExpression")?.superClass;
    return parent && !isNullLiteral(parent) && findMistake(node.value, file);
  },

  diagnostic: ({ node }, message) => ({
    at: node,
    message,
    why: "Constructing the class then throws a `ReferenceError`.",
    help: "Call `super()` exactly once, before anything uses `this`.",
  }),
});

/** Follows every path, knowing at each block whether `super()` has been called. */
function findMistake(fn: AnyFunction, file: JsFile): string | undefined {
  const usesIn = (node: Node): Node[] =>
    file
      .nodesIn(node, "ThisExpression", "Super")
      .filter(
        (use) =>
          (use.type === "ThisExpression" || callOf(use)) && thisOwner(use) === fn && enclosingFunction(use) === fn,
      );
  const early = "This constructor can use `this` before it calls `super()`.";
  if (fn.params.some((parameter) => usesIn(parameter).length > 0)) return early;

  const { entry, exit } = controlFlowOf(fn);
  const [before, after] = [new Set([entry]), new Set<BasicBlock>()];
  // A set's iterator sees what is added on the way, and nothing leads from `after` back to `before`.
  for (const blocks of [before, after]) {
    for (const block of blocks) {
      let reached = blocks;
      const handler = block.handler?.isCatch ? block.handler : undefined;
      for (const node of block.nodes) {
        if (handler) reached.add(handler);
        if (reached === after && !file.slice(node).includes("super")) continue;
        const uses = usesIn(node);
        if (reached === before && uses[0]?.type === "ThisExpression") return early;
        if (!uses.some(({ type }) => type === "Super")) continue;
        if (reached === after) return "This constructor can call `super()` more than once.";
        reached = after;
      }
      for (const next of block.successors) reached.add(next);
      if (handler) reached.add(handler);
    }
  }
  return before.has(exit) ? "This constructor can finish without calling `super()`." : undefined;
}
