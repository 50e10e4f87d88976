import type { Range } from "../../analyzer/syntax.js";
import { fileOf } from "./file.js";
import type { Node } from "./nodes.generated.js";
import { tokenFrom, tokenUpTo } from "./tokens.js";

/** Whether `node` has parentheses of its own. Those of `if (…)` or a call do not count. */
export function isParenthesized(node: Node): boolean {
  return withParentheses(node).start < node.start;
}

/** The range of `node` with all of its own parentheses. */
export function withParentheses(node: Node): Range {
  const file = fileOf(node);
  const layers: Range[] = [node];
  for (let range: Range = node; ; ) {
    const after = tokenFrom(file, range.end);
    const before = after?.text === ")" ? tokenUpTo(file, range.start) : undefined;
    if (!after || before?.text !== "(") break;
    range = { start: before.start, end: after.end };
    layers.push(range);
  }
  const { start, end } = layers.at(
    layers.length > 1 && isInSyntacticPair(node, layers.at(-1) as Range) ? -2 : -1,
  ) as Range;
  return { start, end };
}

/** Whether the outermost pair around `node` belongs to its parent's syntax. */
function isInSyntacticPair(node: Node, outermost: Range): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "ChainExpression":
      return isInSyntacticPair(parent, outermost);
    case "CallExpression":
    case "NewExpression":
      return parent.callee !== node && parent.arguments.length === 1 && outermost.end === parent.end;
    case "ImportExpression":
      return outermost.end === parent.end;
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "SwitchStatement":
    case "WithStatement":
    case "CatchClause":
    case "TSImportType":
    case "TSExternalModuleReference":
      return true;
    default:
      return (
        parent !== null &&
        "params" in parent &&
        parent.type !== "TSTypeParameterInstantiation" &&
        parent.params[0] === node
      );
  }
}
