import { declareLintRule, insertAfter, insertBefore, replace } from "ecotone";
import { ast, findToken, semicolonOf } from "ecotone/js";
import { isInAugmentation, mergingOf } from "../shared/merging.js";

/**
 * Disallow interfaces that have no members and extend nothing.
 *
 * Such an interface accepts every value but `null` and `undefined`, not just empty objects.
 *
 * An alias cannot merge with other declarations. So there is no fix for an interface that does merge, and the fix is
 * unsafe for one that other files can add to: one that is exported, declared with `declare`, or at the top of a file
 * without imports or exports.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Settings {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Settings { volume: number }
 * ```
 */
export default declareLintRule({
  name: "noEmptyInterface",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-empty-interface" }],
  query: ast("TSInterfaceDeclaration"),

  run: ({ node }) => node.body.body.length === 0 && node.extends.length === 0 && !isInAugmentation(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: `The interface \`${node.id.name}\` is empty.`,
    why: "Such an interface accepts every value but `null` and `undefined`, not just empty objects.",
    help: "Give it members, or remove it.",
  }),

  action({ node, file }) {
    // An alias can neither merge with other declarations nor follow `export default`.
    const merging = mergingOf(node);
    const keyword = findToken(file, node, "interface");
    if (!keyword || merging === "certain" || node.parent.type === "ExportDefaultDeclaration") return;
    return {
      message: "Use a type alias.",
      edits: [replace(keyword, "type"), insertBefore(node.body, "= "), insertAfter(node, semicolonOf(file))],
      unsafe: merging === "possible",
    };
  },
});
