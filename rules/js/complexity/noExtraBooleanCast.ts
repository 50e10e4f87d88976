import { declareLintRule } from "ecotone";
import {
  callOf,
  isCondition,
  isGlobalNamed,
  type Node,
  replaceExpression,
  selecting,
  semanticModel,
  type UnaryExpression,
} from "ecotone/js";
import { mayBeRejectedAsCondition } from "../shared/always-defined.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow `!!` and `Boolean()` where a value is taken as a boolean anyway.
 *
 * A condition and the operand of `!` are converted without help.
 *
 * TypeScript rejects a bare test of a function or promise that is always defined, so the fix is unsafe where the file
 * suggests one, as in `!!navigator.share`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (!!user) greet(user);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isSignedIn = !!user;
 * ```
 */
export default declareLintRule({
  name: "noExtraBooleanCast",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-extra-boolean-cast" }],
  query: selecting((file): Node[] => [
    ...file.nodes("UnaryExpression"),
    ...file
      .get(semanticModel)
      .globalReferences("Boolean")
      .flatMap(({ identifier }) => callOf(identifier) ?? []),
  ]),

  run({ node }) {
    const value = castValue(node);
    return value && isConverted(node) && value;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This conversion to a boolean is not needed.",
    why: "The value is taken as a boolean here in any case.",
  }),

  action: ({ node, file }, value) => ({
    message: "Remove the conversion.",
    edits: keepingComments(file, replaceExpression(node, value), value),
    unsafe: !isNot(node.parent) && mayBeRejectedAsCondition(value),
  }),
});

function castValue(node: Node): Node | undefined {
  if (node.type !== "CallExpression") return isNot(node) && isNot(node.argument) ? node.argument.argument : undefined;
  const [value] = node.arguments;
  return node.arguments.length === 1 && value?.type !== "SpreadElement" ? value : undefined;
}

function isNot(node: Node | null): node is UnaryExpression {
  return node?.type === "UnaryExpression" && node.operator === "!";
}

function isConverted(node: Node): boolean {
  const { parent } = node;
  if (isHiddenByParentheses(node)) return false;
  if (parent?.type === "LogicalExpression") return parent.operator !== "??" && isConverted(parent);
  if (parent?.type === "NewExpression") return parent.arguments[0] === node && isGlobalNamed(parent.callee, "Boolean");
  return isCondition(node) || isNot(parent);
}
