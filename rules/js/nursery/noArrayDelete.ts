import { declareLintRule } from "ecotone";
import { expression, type MemberExpression, replaceExpression, skipChain, type Types, typed } from "ecotone/js";
import { isAlways, membersAtRuntime } from "../shared/branded-types.js";

/**
 * Disallow `delete` on an item of an array.
 *
 * It leaves a hole: the length stays, and later items keep their places. `forEach` then skips the hole, while `for…of`
 * gives `undefined` for it.
 *
 * The fix uses `splice`. It is unsafe because the later items move, and the result is no longer `true`. There is none
 * for a read-only array, or for a key that is not a number.
 *
 * Unlike typescript-eslint, the rule reports `delete list?.[0]`, and allows `delete list.label`, which leaves no hole.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function dismiss(toasts: string[], position: number) {
 *   delete toasts[position];
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function dismiss(toasts: Record<number, string>, id: number) {
 *   delete toasts[id];
 * }
 * ```
 */
export default declareLintRule({
  name: "noArrayDelete",
  version: "next",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-array-delete" }],
  query: typed("UnaryExpression"),

  run({ node, types }) {
    const item = skipChain(node.argument);
    if (node.operator !== "delete" || item.type !== "MemberExpression") return;
    return item.computed && readsFromArray(item, types) && item;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `delete` leaves a hole in the array.",
    why: "The array keeps its length, and code that walks it meets an empty slot.",
    help: "Remove the item with `splice`, or make a copy without it.",
  }),

  action({ node, types }, { object, property, optional }) {
    const arrays = types.membersOf(object).filter((member) => !types.isNullable(member));
    if (!arrays.every((array) => types.propertyOf(array, "splice"))) return;
    if (!isAlways(property, types, "NumberLike", "Any")) return;
    const call = expression`${object}${optional ? "?." : "."}splice(${property}, 1)`;
    return { message: "Use `splice`.", edits: replaceExpression(node, call) };
  },
});

function readsFromArray({ object, optional }: MemberExpression, types: Types): boolean {
  const members = membersAtRuntime(object, types).filter((member) => !(optional && types.isNullable(member)));
  return members.length > 0 && members.every((member) => types.partsOf(member).some((part) => types.isArray(part)));
}
