import { declareLintRule } from "ecotone";
import { ast, keyName, type Node } from "ecotone/js";

/**
 * Require a getter to stand directly before its setter.
 *
 * The two make one property, and should be read and changed together.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * class Oven { get heat() { return 1; } clean() {} set heat(to) {} }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * class Oven { get heat() { return 1; } set heat(to) {} clean() {} }
 * ```
 */
export default declareLintRule({
  name: "useGroupedAccessorPairs",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "grouped-accessor-pairs" }],
  query: ast("ClassBody", "ObjectExpression", "TSInterfaceBody", "TSTypeLiteral"),

  run({ node }) {
    const members: readonly Node[] =
      node.type === "ObjectExpression" ? node.properties : node.type === "TSTypeLiteral" ? node.members : node.body;
    if (!members.some(isSetter)) return;
    const setters = new Map(members.filter(isSetter).map((setter) => [propertyOf(setter), setter]));
    return members.flatMap((member, index) => {
      if (!("kind" in member && member.kind === "get")) return [];
      const setter = setters.get(propertyOf(member));
      return setter && keyName(member) !== undefined && setter !== members[index + 1] ? [member.key] : [];
    });
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This getter is not directly before its setter.",
    why: "The two make one property, and a change to one can miss the other.",
    help: "Put the setter right after it.",
  }),
});

function isSetter(member: Node): boolean {
  return "kind" in member && member.kind === "set";
}

function propertyOf(member: Node): string {
  return `${"static" in member && member.static} ${keyName(member)}`;
}
