import { declareLintRule, textOf } from "ecotone";
import { type Node, type Type, type Types, typed } from "ecotone/js";
import { isAlways } from "../shared/branded-types.js";
import { isComparison } from "../shared/equality-operators.js";

/**
 * Disallow comparing an enum with a number, a string or a member of another enum.
 *
 * Such a comparison rests on the values behind the members. It still compiles when a member is added or given another
 * value, and then means something else. The rule covers the comparison operators and the cases of a `switch`.
 *
 * Unlike typescript-eslint, it treats computed members like any others, and a type parameter as its constraint.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * enum Tide { Low, High }
 * const canSail = (tide: Tide) => tide === 1;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * enum Tide { Low, High }
 * const canSail = (tide: Tide) => tide === Tide.High;
 * ```
 */
export default declareLintRule({
  name: "noUnsafeEnumComparison",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unsafe-enum-comparison" }],
  query: typed("BinaryExpression", "SwitchCase"),

  run({ node, types }) {
    if (node.type === "SwitchCase") return node.test && mismatchOf(node.parent.discriminant, node.test, types);
    return isComparison(node) && mismatchOf(node.left, node.right, types);
  },

  diagnostic: ({ node, types }, { member, other }) => ({
    at: node.type === "SwitchCase" ? { start: node.start, end: (node.test ?? node).end } : node,
    message: `This compares the enum \`${types.textOf(types.widenedTypeOf(member))}\` with \`${types.textOf(other)}\`.`,
    why: "The result changes unnoticed when the enum's members get other values.",
    help: "Compare with a member of the same enum, or give the other value the enum's type.",
  }),
});

interface Mismatch {
  readonly member: Type;
  readonly other: Node;
}

function mismatchOf(left: Node, right: Node, types: Types): Mismatch | undefined {
  if ([left, right].some(isNeitherNumberNorString)) return undefined;
  if (overlap(left, right, types)) return undefined;
  return comparedByValue(left, right, types) ?? comparedByValue(right, left, types);
}

/** Whether both sides may be of the same enum, or of the same other type. */
function overlap(left: Node, right: Node, types: Types): boolean {
  const identitiesOf = (side: Node): Type[] =>
    types.membersOf(side).map((member) => (types.is(member, "EnumLike") ? types.widenedTypeOf(member) : member));
  const onLeft = new Set(identitiesOf(left));
  return identitiesOf(right).some((identity) => onLeft.has(identity));
}

/** A member of an enum on one side, if the other side always has the kind of value that is behind it. */
function comparedByValue(side: Node, other: Node, types: Types): Mismatch | undefined {
  const member = types
    .membersOf(side)
    .filter((each) => types.is(each, "EnumLike"))
    .find((each) => isAlways(other, types, types.is(each, "StringLike") ? "StringLike" : "NumberLike"));
  return member && { member, other };
}

function isNeitherNumberNorString(node: Node): boolean {
  return /^(?:null|undefined|true|false)$/.test(textOf(node));
}
