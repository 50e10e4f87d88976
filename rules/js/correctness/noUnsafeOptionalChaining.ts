import { declareLintRule } from "ecotone";
import {
  ast,
  fileOf,
  isAssignmentTarget,
  isOfType,
  type Node,
  type Token,
  tokenFrom,
  withParentheses,
} from "ecotone/js";

/**
 * Disallow an optional chain where `undefined` would throw.
 *
 * `?.` gives `undefined` when it stops short, and that cannot be called, spread, destructured or read from.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const { street } = user?.address;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const { street } = user?.address ?? {};
 * ```
 */
export default declareLintRule({
  name: "noUnsafeOptionalChaining",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-unsafe-optional-chaining" }],
  query: ast("ChainExpression"),

  run: ({ node }) => node.expression.type !== "TSNonNullExpression" && throwsOnUndefined(node),

  diagnostic: ({ node }) => ({
    at: lastOptionalToken(node.expression) ?? node,
    message: "This chain may give `undefined` where that is not allowed.",
    why: "If it stops short, the code around it throws a `TypeError`.",
    help: "Give it a fallback with `??`, or go on with `?.`.",
  }),
});

function throwsOnUndefined(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "AwaitExpression":
      return throwsOnUndefined(parent);
    case "LogicalExpression":
      return (parent.operator === "&&" || parent.right === node) && throwsOnUndefined(parent);
    case "ConditionalExpression":
      return parent.test !== node && throwsOnUndefined(parent);
    case "SequenceExpression":
      return parent.expressions.at(-1) === node && throwsOnUndefined(parent);
    case "MemberExpression":
      // `?.` cannot be written in a target, and Biome lets this way round it pass.
      return parent.object === node && !parent.optional && !isAssignmentTarget(parent);
    case "CallExpression":
      return parent.callee === node && !parent.optional;
    case "NewExpression":
      return parent.callee === node;
    case "SpreadElement":
      return parent.parent.type !== "ObjectExpression";
    case "BinaryExpression":
      return parent.right === node && (parent.operator === "in" || parent.operator === "instanceof");
    case "VariableDeclarator":
      return parent.id.type !== "Identifier";
    case "AssignmentExpression":
      return parent.left.type.endsWith("Pattern");
    default:
      return isOfType(
        parent,
        "TaggedTemplateExpression",
        "ClassDeclaration",
        "ClassExpression",
        "ForOfStatement",
        "WithStatement",
      );
  }
}

function lastOptionalToken(node: Node): Token | undefined {
  if (node.type === "TSNonNullExpression") return lastOptionalToken(node.expression);
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return undefined;
  const base = node.type === "MemberExpression" ? node.object : node.callee;
  return node.optional ? tokenFrom(fileOf(node), withParentheses(base).end) : lastOptionalToken(base);
}
