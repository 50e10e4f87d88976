import { declareLintRule } from "ecotone";
import { isStringLiteral, type Node, numberValue, type Types, typed } from "ecotone/js";

/**
 * Disallow an enum that mixes numbers and strings.
 *
 * Numeric members get a reverse mapping and string members do not, so listing such an enum gives neither its names nor
 * its values.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * enum Size {
 *   Small = 1,
 *   Large = "L",
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * enum Size {
 *   Small = "S",
 *   Large = "L",
 * }
 * ```
 */
export default declareLintRule({
  name: "useConsistentEnumValueType",
  version: "0.1.0",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-mixed-enums" }],
  query: typed("TSEnumDeclaration"),

  run({ node, types }) {
    const members = node.body.members.flatMap((member) => {
      const kind = kindOf(member.initializer, types);
      return kind ? { member, kind } : [];
    });
    const [first] = members;
    const odd = members.find(({ kind }) => kind !== first?.kind);
    return first && odd && { first, odd };
  },

  diagnostic: (_ctx, { first, odd }) => ({
    at: odd.member,
    message: `This member is a ${odd.kind}, in an enum of ${first.kind}s.`,
    why: "Numbers and strings compile differently, so code that lists or looks up the members treats them unevenly.",
    help: "Give every member the same kind of value.",
    details: [{ at: first.member, message: `The first member is a ${first.kind}.` }],
  }),
});

function kindOf(value: Node | null, types: Types): "number" | "string" | undefined {
  if (!value || numberValue(value) !== undefined) return "number";
  if (isStringLiteral(value) || types.mayBe(value, "StringLike")) return "string";
  return types.mayBe(value, "NumberLike") ? "number" : undefined;
}
