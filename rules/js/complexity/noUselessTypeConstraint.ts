import { declareLintRule, replace, span } from "ecotone";
import { ast, isOfType, siblings, tokenAfter, withParentheses } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow `extends any` and `extends unknown` on a type parameter.
 *
 * Every type meets such a constraint.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * type Box<Value extends unknown> = { value: Value };
 * ```
 *
 * ### Valid
 *
 * ```ts
 * type Box<Value> = { value: Value };
 * ```
 */
export default declareLintRule({
  name: "noUselessTypeConstraint",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unnecessary-type-constraint" }],
  query: ast("TSTypeParameter"),

  run({ node: { constraint, name } }) {
    if (!isOfType(constraint, "TSAnyKeyword", "TSUnknownKeyword")) return;
    return span(tokenAfter(name) ?? constraint, withParentheses(constraint));
  },

  diagnostic: (_ctx, clause) => ({
    at: clause,
    message: "This constraint excludes nothing.",
    why: "Every type extends `any` and `unknown`.",
  }),

  action({ node, file }, clause) {
    const list = node.parent;
    const isAlone = !node.default && tokenAfter(node)?.text === ">" && siblings(node)?.length === 1;
    // In these files `<T>() => {}` does not parse.
    const needsComma =
      isAlone && list.parent?.type === "ArrowFunctionExpression" && (file.dialect.isJsx || /\.[cm]ts$/.test(file.path));
    return {
      message: "Remove the constraint.",
      edits: keepingComments(file, replace({ start: node.name.end, end: clause.end }, needsComma ? "," : "")),
    };
  },
});
