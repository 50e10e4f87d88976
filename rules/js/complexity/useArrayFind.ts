import { declareLintRule } from "ecotone";
import { asMethodCall, constantValue, fileTypes, methodCall, type Node } from "ecotone/js";

/**
 * Prefer `find` to taking the first item that `filter` returns.
 *
 * `find` says what is wanted, stops at the first match and builds no array.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const firstLate = [3, 9, 27].filter((days) => days > 7)[0];
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const firstLate = [3, 9, 27].find((days) => days > 7);
 * ```
 */
export default declareLintRule({
  name: "useArrayFind",
  version: "0.1.0",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-find" }],
  query: methodCall("filter"),

  run({ node, get }) {
    const first = firstItemOf(node);
    const types = get(fileTypes);
    return first && (types.isArray(node.callee.object) || types.isUnknown(node.callee.object)) && first;
  },

  diagnostic: (_ctx, first) => ({
    at: first,
    message: "Only the first result of this `filter` is used.",
    why: "It still tests every item, and builds an array of all the matches.",
    help: "Use `find`.",
  }),
});

function firstItemOf(array: Node): Node | undefined {
  const member = array.parent;
  if (member?.type !== "MemberExpression" || member.object !== array) return undefined;
  const at = asMethodCall(member.parent, "at");
  const index = at?.callee === member ? at.arguments[0] : member.computed && member.property;
  return index && constantValue(index)?.value === 0 ? (at?.callee === member ? at : member) : undefined;
}
