import { declareLintRule, replace, textOf } from "ecotone";
import { globalName, globalUse, isAssignmentTarget } from "ecotone/js";

/**
 * Use the members of `Number` rather than the globals `parseInt`, `parseFloat`, `NaN` and `Infinity`.
 *
 * They are the same values, kept with the other members that concern numbers.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const price = parseFloat(text);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const price = Number.parseFloat(text);
 * ```
 */
export default declareLintRule({
  name: "useNumberNamespace",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-number-properties" }],
  query: globalUse("parseInt", "parseFloat", "NaN", "Infinity"),

  run: ({ node }) =>
    !(node.parent.type === "Property" && node.parent.shorthand) && !isAssignmentTarget(node) && globalName(node),

  diagnostic: ({ node }, name) => ({
    at: node,
    message: `This uses the global \`${name}\`.`,
    why: "`Number` has the same value, with the others that concern numbers.",
    help: "Use the member of `Number`.",
  }),

  action({ node, model }, name) {
    if (node.type === "Identifier" && model.lookup("Number", node)) return;
    const { parent } = node;
    const isSigned = name === "Infinity" && parent.type === "UnaryExpression" && "+-".includes(parent.operator);
    const member =
      name !== "Infinity" ? name : isSigned && parent.operator === "-" ? "NEGATIVE_INFINITY" : "POSITIVE_INFINITY";
    const owner = node.type === "MemberExpression" ? `${textOf(node.object)}${node.optional ? "?." : "."}` : "";
    return {
      message: `Use \`Number.${member}\`.`,
      edits: [replace(isSigned ? parent : node, `${owner}Number.${member}`)],
    };
  },
});
