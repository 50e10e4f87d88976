import { declareLintRule } from "ecotone";
import { ast, isIdentifier, isNumberLiteral, keyName, memberName, type Node, stringValue } from "ecotone/js";
import { isComparison } from "../shared/equality-operators.js";

/**
 * Require enum members to be made of literals.
 *
 * Numbers, strings, arithmetic on them and earlier members of the same enum are allowed. Anything else hides the
 * value, and a name may resolve to a member rather than the variable that was meant.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * enum Timeout {
 *   Short = defaults.timeout,
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * enum Style {
 *   Bold = 1 << 0,
 *   Italic = 1 << 1,
 *   Both = Bold | Style.Italic,
 * }
 * ```
 */
export default declareLintRule({
  name: "useLiteralEnumMembers",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-literal-enum-member" }],
  query: ast("TSEnumDeclaration"),

  run({ node: { id, body } }) {
    const earlier = new Set<string | undefined>();
    const isLiteral = (node: Node): boolean => {
      if (node.type === "UnaryExpression") return "+-~".includes(node.operator) && isLiteral(node.argument);
      if (node.type === "BinaryExpression")
        return !isComparison(node) && !node.operator.startsWith("in") && isLiteral(node.left) && isLiteral(node.right);
      if (node.type === "MemberExpression") return isIdentifier(node.object, id.name) && earlier.has(memberName(node));
      return node.type === "Identifier"
        ? earlier.has(node.name)
        : isNumberLiteral(node) || stringValue(node) !== undefined;
    };
    return body.members.flatMap((member) => {
      const found = member.initializer && !isLiteral(member.initializer) ? member.initializer : [];
      earlier.add(keyName(member));
      return found;
    });
  },

  diagnostic: (_ctx, value) => ({
    at: value,
    message: "This enum member's value is computed.",
    why: "It cannot be read off the enum, and may differ from run to run.",
    help: "Use a number, a string, or earlier members of the enum.",
  }),
});
