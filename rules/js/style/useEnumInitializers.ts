import { declareLintRule, type Edit, insertAfter } from "ecotone";
import { ast, isAmbient, keyName, numberValue, quote, stringValue } from "ecotone/js";

/**
 * Require a value for every member of an enum.
 *
 * An implicit value changes when a member is added before it, which breaks whatever stored it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * enum Size { Small, Large }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * enum Size { Small = 0, Large = 1 }
 * ```
 */
export default declareLintRule({
  name: "useEnumInitializers",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-enum-initializers" }],
  query: ast("TSEnumDeclaration"),

  run: ({ node }) => node.body.members.some(({ initializer }) => !initializer) && !isAmbient(node),

  diagnostic: ({ node }) => ({
    at: node.id,
    message: "Members of this enum have no explicit value.",
    why: "Their values change when a member is added before them.",
    help: "Give each member a value.",
  }),

  action({ node, file }) {
    const edits: Edit[] = [];
    let next: number | undefined = 0;
    let repeatsName = false;
    for (const member of node.body.members) {
      const { initializer } = member;
      if (initializer) {
        const value = numberValue(initializer);
        next = value !== undefined && Number.isSafeInteger(value) ? value + 1 : undefined;
        repeatsName = stringValue(initializer) === keyName(member);
      } else if (next !== undefined) edits.push(insertAfter(member, ` = ${next++}`));
      else if (repeatsName) edits.push(insertAfter(member, ` = ${quote(file, keyName(member) ?? "")}`));
    }
    return edits.length > 0 ? { message: "Write the values out.", edits } : undefined;
  },
});
