import { declareLintRule, type Range } from "ecotone";
import {
  type AnyFunction,
  ast,
  findToken,
  isOfType,
  type JsFile,
  methodOf,
  type Node,
  type NodeOf,
  tokenUpTo,
  withParentheses,
} from "ecotone/js";
import { noExcessiveCognitiveComplexityOptions } from "../../../rule-options/generated.js";
import { isMeasuredFunction } from "../shared/function-like.js";
import { isElseIf } from "../shared/if-statements.js";

const MAX_FUNCTION_DEPTH = 10;

interface Tally {
  readonly fn: AnyFunction;
  readonly outer: Tally | undefined;
  readonly depth: number;
  /** The structures that are open at this point of the function. */
  readonly open: Node[];
  level: number;
  score: number;
}

/**
 * Limit how hard a function is to follow.
 *
 * Each branch, loop and `catch` scores one point, and one more for each such structure or function around it. `else`,
 * `finally`, `with`, a jump to a label and each run of one logical operator score one point. A function with ten levels
 * of functions around and inside it is always reported.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": {"maxAllowedComplexity": 2} }
 * ```
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic,use_options
 * function ship(orders) {
 *   for (const order of orders) {
 *     if (order.isPaid) send(order);
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```js,use_options
 * function ship(orders) {
 *   for (const order of orders.filter(isPaid)) send(order);
 * }
 * ```
 */
export default declareLintRule({
  name: "noExcessiveCognitiveComplexity",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "sonarjs/cognitive-complexity" }],
  options: noExcessiveCognitiveComplexityOptions,
  query: ast("Program"),

  run: ({ file, options }) => scoresOf(file).filter(({ score }) => score > options.maxAllowedComplexity),

  diagnostic: ({ file, options }, { fn, score }) => ({
    at: headOf(file, fn),
    message: Number.isFinite(score)
      ? `This function has a complexity of ${score}, and the limit is ${options.maxAllowedComplexity}.`
      : "Functions are nested too deeply here.",
    why: "A reader has to keep every open branch in mind.",
    help: "Return early, or move parts into functions of their own.",
  }),
});

const NESTING = [
  "IfStatement",
  "ConditionalExpression",
  "SwitchStatement",
  "CatchClause",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "WhileStatement",
  "DoWhileStatement",
] as const;
const FLAT = ["LogicalExpression", "TryStatement", "BreakStatement", "ContinueStatement", "WithStatement"] as const;
const FUNCTIONS = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"] as const;

function scoresOf(file: JsFile): Tally[] {
  const tallies: Tally[] = [];
  let tally: Tally | undefined;
  for (const node of file.nodes(...NESTING, ...FLAT, ...FUNCTIONS)) {
    while (tally && tally.fn.end <= node.start) tally = tally.outer;
    if (tally) closeBefore(node, tally);
    if (isMeasuredFunction(node)) {
      if (tally?.depth === MAX_FUNCTION_DEPTH) tally.score = Number.POSITIVE_INFINITY;
      const level = tally ? tally.level + 1 : 0;
      tally = { fn: node, outer: tally, depth: (tally?.depth ?? 0) + 1, open: [], level, score: 0 };
      tallies.push(tally);
    } else if (tally) count(node, tally);
  }
  return tallies;
}

function count(node: Node, tally: Tally): void {
  if (!isOfType(node, ...NESTING)) {
    if (addsPoint(node)) tally.score++;
    return;
  }
  if (isElseIf(node)) tally.level = Math.max(0, tally.level - 1);
  tally.score += tally.level + (hasPlainElse(node) ? 2 : 1);
  tally.level++;
  tally.open.push(node);
}

/** As in Biome, whose scores teams have set their limits by, the end of an `else` closes one more level. */
function closeBefore({ start }: Node, tally: Tally): void {
  for (let last = tally.open.at(-1); last && last.end <= start; last = tally.open.at(-1)) {
    tally.level = Math.max(0, tally.level - (hasPlainElse(last) ? 2 : 1)) + (isElseIf(last) ? 1 : 0);
    tally.open.pop();
  }
}

function addsPoint(node: Node): boolean {
  if (node.type === "LogicalExpression") return !continuesRun(node);
  if (node.type === "TryStatement") return node.finalizer !== null;
  return node.type === "WithStatement" || ("label" in node && node.label !== null);
}

function hasPlainElse(node: Node): boolean {
  return node.type === "IfStatement" && node.alternate !== null && node.alternate.type !== "IfStatement";
}

function continuesRun(node: NodeOf<"LogicalExpression">): boolean {
  const { parent } = node;
  return parent.type === "LogicalExpression" && parent.operator === node.operator && parent.start === node.start;
}

function headOf(file: JsFile, fn: AnyFunction): Range {
  if (fn.type !== "ArrowFunctionExpression") return methodOf(fn)?.key ?? fn.id ?? findToken(file, fn, "function") ?? fn;
  return tokenUpTo(file, withParentheses(fn.body).start) ?? fn;
}
