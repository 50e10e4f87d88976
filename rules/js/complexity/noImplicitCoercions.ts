import { between, declareLintRule, replace } from "ecotone";
import {
  hasSideEffects,
  isNumberLiteral,
  memberName,
  type Node,
  type NodeOf,
  operatorToken,
  semantic,
  skipChain,
  stringValue,
  withParentheses,
} from "ecotone/js";
import { noImplicitCoercionsOptions } from "../../../rule-options/generated.js";
import { isInEnumValue } from "../shared/constant-places.js";

interface Coercion {
  readonly operand: Node;
  readonly to: "Boolean" | "Number" | "String" | "index";
}

/**
 * Convert values with `Boolean`, `Number` and `String`, not with operators.
 *
 * `+text` and `count + ""` look like arithmetic, and only a reader who knows the trick sees a conversion.
 *
 * The fix is unsafe because the two can differ: `+` prefers an object's `valueOf`, and TypeScript narrows a type after
 * `!!` but not after `Boolean()`. There is no fix in the value of an enum member, which the compiler could then no
 * longer work out.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const quantity = +input.value;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const quantity = Number(input.value);
 * ```
 */
export default declareLintRule({
  name: "noImplicitCoercions",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-implicit-coercion" }],
  options: noImplicitCoercionsOptions,
  query: semantic("UnaryExpression", "BinaryExpression", "AssignmentExpression"),

  run({ node, options }) {
    const coercion = node.type === "UnaryExpression" ? unaryCoercion(node) : binaryCoercion(node);
    if (coercion?.to === "Number" && isNumeric(coercion.operand)) return;
    return !(coercion?.to === "Boolean" && options.allowDoubleNegation) && coercion;
  },

  diagnostic: ({ node }, { to }) => ({
    at: node,
    message:
      to === "index"
        ? "`~` stands in for a comparison with -1 here."
        : `This operator is only here to make a ${to.toLowerCase()}.`,
    why: "The code does not say what it means.",
    help: to === "index" ? "Compare with -1." : `Call \`${to}\`.`,
  }),

  action({ node, file, model }, { operand, to }) {
    if (isInEnumValue(node)) return;
    const text = file.slice(withParentheses(operand));
    if (to === "index") return { message: "Compare with -1.", edits: replace(node, `(${text} !== -1)`) };
    if (model.lookup(to, node)) return;
    const message = `Call \`${to}\`.`;
    if (node.type === "AssignmentExpression")
      return !hasSideEffects(operand) && { message, edits: replace(node, `${text} = ${to}(${text})`) };
    const gap =
      node.type === "BinaryExpression" && operand === node.left
        ? between(withParentheses(operand), operatorToken(node))
        : undefined;
    const comments = gap && file.commentsIn(gap).length > 0 ? file.slice(gap) : "";
    return { message, edits: replace(node, `${to}(${text}${comments})`) };
  },
});

function unaryCoercion({ operator, argument }: NodeOf<"UnaryExpression">): Coercion | undefined {
  if (operator === "+") return { operand: argument, to: "Number" };
  if (operator === "~") return isIndexOfCall(argument) ? { operand: argument, to: "index" } : undefined;
  if (argument.type !== "UnaryExpression" || argument.operator !== operator) return undefined;
  if (operator === "!") return { operand: argument.argument, to: "Boolean" };
  return operator === "-" ? { operand: argument.argument, to: "Number" } : undefined;
}

function binaryCoercion({
  operator,
  left,
  right,
}: NodeOf<"BinaryExpression" | "AssignmentExpression">): Coercion | undefined {
  switch (operator) {
    case "+":
    case "+=":
      if (stringValue(right) === "") return { operand: left, to: "String" };
      return stringValue(left) === "" ? { operand: right, to: "String" } : undefined;
    case "-":
    case "-=":
      return isWritten(right, "0") ? { operand: left, to: "Number" } : undefined;
    case "*":
    case "*=":
    case "/":
    case "/=":
      if (isWritten(right, "1")) return { operand: left, to: "Number" };
      return operator === "*" && isWritten(left, "1") ? { operand: right, to: "Number" } : undefined;
    default:
      return undefined;
  }
}

function isIndexOfCall(node: Node): boolean {
  const call = skipChain(node);
  return call.type === "CallExpression" && memberName(skipChain(call.callee)) === "indexOf";
}

function isWritten(node: Node, digits: string): boolean {
  return node.type === "Literal" && node.raw === digits;
}

function isNumeric(node: Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "-" || node.operator === "+";
  if (node.type === "BinaryExpression") return ["-", "*", "/", "%", "**"].includes(node.operator);
  if (node.type !== "CallExpression") return isNumberLiteral(node);
  return node.callee.type === "Identifier" && ["Number", "parseInt", "parseFloat"].includes(node.callee.name);
}
