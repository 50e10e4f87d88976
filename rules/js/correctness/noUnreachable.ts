import { bySourceOrder, contains, declareLintRule, type Range, span } from "ecotone";
import {
  type ControlFlowGraph,
  controlFlowOf,
  isFunction,
  type JsFile,
  type Node,
  selecting,
  tokenFrom,
} from "ecotone/js";
import { isLoop } from "../shared/jumps.js";

/**
 * Disallow code that no path reaches.
 *
 * It follows a `return`, `throw`, `break`, `continue` or an endless loop, and whatever it was meant to do is not done.
 * Declarations that evaluate nothing, such as hoisted functions, are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function close(file) {
 *   return file.result;
 *   file.release();
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function close(file) {
 *   return release(file);
 *   function release() {}
 * }
 * ```
 */
export default declareLintRule({
  name: "noUnreachable",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-unreachable" }],
  query: selecting(suspectGraphs),

  run({ node: graph, file }) {
    const ranges: Range[] = [];
    for (const node of deadNodes(graph).sort(bySourceOrder)) {
      const last = ranges.at(-1);
      if (last && contains(last, node)) continue;
      if (last && tokenFrom(file, last.end)?.start === node.start) ranges[ranges.length - 1] = span(last, node);
      else ranges.push(node);
    }
    return ranges;
  },

  diagnostic: (_ctx, range) => ({
    at: range,
    message: "This code can never run.",
    why: "Every path leaves, or loops for ever, before it gets here.",
    help: "Remove it, or move it to where it is reached.",
  }),
});

/** Most functions jump only in ways that plainly cut nothing off, and their graphs need not be built. */
function suspectGraphs(file: JsFile): ControlFlowGraph[] {
  const jumps = (["ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement"] as const).flatMap(
    (type) => file.nodes(type).filter(mayCutOff),
  );
  const loops = file
    .nodes("WhileStatement", "DoWhileStatement", "ForStatement")
    .filter(({ test }) => !test || test.type === "Literal");
  return [...new Set([...jumps, ...loops, ...file.nodes("TryStatement")].map(controlFlowOf))];
}

function mayCutOff(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "BlockStatement") return parent.body.at(-1) !== node || mayCutOff(parent);
  if (parent?.type === "IfStatement") return parent.alternate === node && mayCutOff(parent);
  return !isFunction(parent);
}

function deadNodes({ unreachable, blocks }: ControlFlowGraph): Node[] {
  const loopClauses = blocks.flatMap(({ isReachable, nodes }) =>
    isReachable ? [] : nodes.filter(({ parent }) => isLoop(parent)),
  );
  return [...unreachable, ...loopClauses].filter(doesSomething);
}

function doesSomething(node: Node): boolean {
  if (node.type === "BlockStatement") return node.body.some(doesSomething);
  if (node.type === "VariableDeclaration") return node.declarations.some(({ init }) => init);
  if (node.type === "ExportNamedDeclaration") return node.declaration !== null && doesSomething(node.declaration);
  return !/Declaration$|^TSDeclareFunction$/.test(node.type);
}
