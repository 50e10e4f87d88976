import { declareLintRule, keptComments, replace } from "ecotone";
import { ast, type Identifier, type Node, type NodeOf } from "ecotone/js";

/**
 * Disallow renaming an import, export or destructured property to the name that it already has.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const { width: width } = frame;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const { width, height: depth } = frame;
 * ```
 */
export default declareLintRule({
  name: "noUselessRename",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-useless-rename" }],
  query: ast("ImportSpecifier", "ExportSpecifier", "ObjectPattern"),

  run({ node }) {
    if (node.type === "ImportSpecifier") return uselessRename(node.imported, node.local);
    if (node.type === "ExportSpecifier") return uselessRename(node.local, node.exported);
    const renames = node.properties.flatMap((property) => {
      if (property.type !== "Property" || property.computed) return [];
      const { key, value } = property;
      return uselessRename(key, value.type === "AssignmentPattern" ? value.left : value) ?? [];
    });
    return declaresNames(node) && renames;
  },

  diagnostic: (_ctx, { from, to }) => ({
    at: { start: from.start, end: to.end },
    message: `\`${from.name}\` is renamed to itself.`,
    why: "The reader looks for a difference between the two names, and there is none.",
  }),

  action({ file }, { from, to }) {
    const first = { start: from.start, end: to.start };
    return { message: "Write the name once.", edits: replace(first, keptComments(file, first)) };
  },
});

function uselessRename(from: Node, to: Node): { from: Identifier; to: Identifier } | undefined {
  if (from.start === to.start || from.type !== "Identifier" || to.type !== "Identifier") return undefined;
  return from.name === to.name ? { from, to } : undefined;
}

function declaresNames(pattern: NodeOf<"ObjectPattern">): boolean {
  let holder: Node = pattern.parent;
  while (/Pattern$|^Property$|^RestElement$/.test(holder.type)) holder = holder.parent as Node;
  return holder.type !== "AssignmentExpression" && !holder.type.startsWith("For");
}
