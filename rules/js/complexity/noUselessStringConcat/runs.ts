import { between } from "ecotone";
import { isNumberLiteral, isStringLiteral, type JsFile, type Node, type NodeOf } from "ecotone/js";

/** Operands that follow one another in a chain of `+`, and could be one literal. */
export type Run = readonly [Node, Node, ...Node[]];

export function isSum(node: Node | null): node is NodeOf<"BinaryExpression"> {
  return node?.type === "BinaryExpression" && node.operator === "+";
}

export function isText(node: Node): boolean {
  return node.type === "TemplateLiteral" || isStringLiteral(node);
}

/** The runs in the chain that `sum` ends. */
export function runsOf(file: JsFile, sum: Node): Run[] {
  const operands = operandsOf(sum);
  const runs: Run[] = [];
  for (let index = 0; index < operands.length - 1; index++) {
    if (holdsPlaceholder(operands[index] as Node)) break;
    const start = index;
    // Numbers are added, not joined, until a string has come: so only those that open the chain can open a run.
    while (start === 0 && index < operands.length - 1 && isNumeric(operands[index] as Node)) index++;
    if (!endsInText(operands[index] as Node) || (index > 0 && !isJoinable(operands[index] as Node))) continue;
    const isBroken = index > start && !canJoin(file, operands[index - 1] as Node, operands[index] as Node);
    const first = isBroken ? index : start;
    while (index < operands.length - 1 && canJoin(file, operands[index] as Node, operands[index + 1] as Node)) index++;
    if (index > first) runs.push(operands.slice(first, index + 1) as unknown as Run);
  }
  return runs;
}

/** The operands of `a + b + c`. One in parentheses stays whole. */
export function operandsOf(sum: Node): Node[] {
  const operands: Node[] = [];
  let rest = sum;
  for (; isSum(rest) && rest.start === sum.start; rest = rest.left) operands.push(rest.right);
  return [rest, ...operands.reverse()];
}

function canJoin(file: JsFile, left: Node, right: Node): boolean {
  if (!isJoinable(right) || file.slice(between(left, right)).includes("\n")) return false;
  if (holdsPlaceholder(right) && !(left.type === "TemplateLiteral" && left.expressions.length > 0)) return false;
  // `"$" + "{name}"` is split so as not to look like a substitution.
  return !(file.text[left.end - 2] === "$" && /^.\{.*\}/.test(file.slice(right)));
}

/** A string such as `"${name}"` is kept apart from its neighbours, as Biome keeps it. */
function holdsPlaceholder(node: Node): boolean {
  return isStringLiteral(node) && /\$\{.+\}/.test(node.value);
}

function isJoinable(node: Node): boolean {
  return isSum(node) ? endsInText(node) && operandsOf(node).every(isJoinable) : isText(node) || isNumeric(node);
}

function endsInText(node: Node): boolean {
  return isSum(node) ? endsInText(node.right) : isText(node);
}

function isNumeric(node: Node): boolean {
  if (node.type !== "BinaryExpression") return isNumberLiteral(node);
  return ["-", "*", "/", "%", "**"].includes(node.operator) && isNumeric(node.left) && isNumeric(node.right);
}
