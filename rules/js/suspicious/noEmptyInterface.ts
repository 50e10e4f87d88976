import { declareLintRule, insertAfter, insertBefore, replace } from "ecotone";
import { ancestors, findToken, type Node, semantic, semicolonOf } from "ecotone/js";

/**
 * Disallow interfaces that have no members and extend nothing.
 *
 * Such an interface accepts every value but `null` and `undefined`, not just empty objects.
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
  query: semantic("TSInterfaceDeclaration"),

  run: ({ node }) =>
    node.body.body.length === 0 && node.extends.length === 0 && ![...ancestors(node)].some(isAugmentation),

  diagnostic: ({ node }) => ({
    at: node,
    message: `The interface \`${node.id.name}\` is empty.`,
    why: "Such an interface accepts every value but `null` and `undefined`, not just empty objects.",
    help: "Give it members, or remove it.",
  }),

  action({ node, file, model }) {
    // An alias can neither merge with other declarations nor follow `export default`.
    const types = model.bindingOf(node.id)?.declarations.filter(({ meanings }) => meanings.includes("type"));
    const keyword = findToken(file, node, "interface");
    if (!keyword || types?.length !== 1 || node.parent.type === "ExportDefaultDeclaration") return;
    return {
      message: "Use a type alias.",
      edits: [replace(keyword, "type"), insertBefore(node.body, "= "), insertAfter(node, semicolonOf(file))],
    };
  },
});

function isAugmentation(node: Node): boolean {
  return node.type === "TSModuleDeclaration" && (node.kind === "global" || node.id.type === "Literal");
}
