import { declareLintRule } from "ecotone";
import { ast, isNumberLiteral, keyName, type Node, stringValue } from "ecotone/js";

/**
 * Disallow two members with the same value in an enum.
 *
 * Members with one value cannot be told apart at run time.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * enum Coin { Heads = "h", Tails = "h" }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * enum Coin { Heads = "h", Tails = "t" }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateEnumValues",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-duplicate-enum-values" }],
  query: ast("TSEnumDeclaration"),

  run({ node }) {
    const seen = new Map<string | number, Node>();
    let value: string | number | undefined = -1;
    for (const member of node.body.members) {
      const { initializer } = member;
      if (initializer) value = isNumberLiteral(initializer) ? initializer.value : stringValue(initializer);
      else value = typeof value === "number" ? value + 1 : undefined;
      if (value === undefined) continue;
      const first = seen.get(value);
      if (first) return { member, first };
      seen.set(value, member);
    }
    return undefined;
  },

  diagnostic: (_ctx, { member, first }) => ({
    at: member,
    message: `\`${keyName(member)}\` has the same value as \`${keyName(first)}\`.`,
    why: "Members with one value cannot be told apart at run time.",
    help: "Give each member its own value, or define one as the other.",
  }),
});
