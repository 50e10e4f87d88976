import { declareLintRule } from "ecotone";
import { ast, keyName, removeListItem } from "ecotone/js";
import { overwrittenMembers } from "../shared/member-slots.js";

/**
 * Disallow two properties with the same key in an object.
 *
 * Only the last one ends up in the object.
 *
 * The fix is unsafe because the value that it removes may have side effects, or be the one that was meant.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const box = { width: 4, height: 2, width: 6 };
 * ```
 *
 * ### Valid
 *
 * ```js
 * const box = { width: 4, height: 2 };
 * ```
 */
export default declareLintRule({
  name: "noDuplicateObjectKeys",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-dupe-keys" }],
  query: ast("ObjectExpression"),

  run: ({ node }) => node.properties.length > 1 && overwrittenMembers(node.properties.toReversed(), keyName),

  diagnostic: (_ctx, { member, other }) => ({
    at: member,
    message: `The property \`${keyName(member)}\` is overwritten.`,
    why: "Only the last one ends up in the object.",
    details: [{ at: other, message: "This one replaces it." }],
  }),

  action: (_ctx, { member }) => ({ message: "Remove the overwritten property.", edits: removeListItem(member) }),
});
