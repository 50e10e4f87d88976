import { between, declareLintRule, insertAfter, keptComments, remove, replace } from "ecotone";
import { ast, descendants, type NodeOf, semicolonOf, tokenBefore } from "ecotone/js";
import { useConsistentTypeDefinitionsOptions } from "../../../rule-options/generated.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { mergingOf } from "../shared/merging.js";

/**
 * Declare object types in one way: with `interface` or with `type`.
 *
 * For a plain object type the two are nearly the same. An interface that extends another is always accepted.
 *
 * The fix is unsafe because only interfaces merge, and only aliases fit an index signature without declaring one.
 * There is none for an interface that uses the type `this`, or that is known to merge, as in `declare global`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * type Seat = { row: number };
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Seat { row: number }
 * ```
 */
export default declareLintRule({
  name: "useConsistentTypeDefinitions",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/consistent-type-definitions" }],
  options: useConsistentTypeDefinitionsOptions,
  query: ast("TSTypeAliasDeclaration", "TSInterfaceDeclaration"),

  run({ node, options: { style } }) {
    if (node.type === "TSInterfaceDeclaration") return style === "type" && node.extends.length === 0 && node.body;
    const type = node.typeAnnotation;
    return (
      style === "interface" &&
      type.type === "TSTypeLiteral" &&
      type.members.length > 0 &&
      !isHiddenByParentheses(type) &&
      type
    );
  },

  diagnostic: ({ node, options }) => ({
    at: node,
    message: `This object type is not declared with \`${options.style}\`.`,
    why: "Types are easier to read when they are all declared in one way.",
    help: `Use \`${options.style}\`.`,
  }),

  action({ node, file, options }, body) {
    const keyword = tokenBefore(node.id);
    if (!keyword || (node.type === "TSInterfaceDeclaration" && !canBeAlias(node))) return;
    const gap = between(node.typeParameters ?? node.id, body);
    const edits = [replace(keyword, options.style)];
    if (node.type === "TSTypeAliasDeclaration") {
      const tail = { start: body.end, end: node.end };
      edits.push(replace(gap, ` ${keptComments(file, gap)}`));
      if (/^[ \t]*;$/.test(file.slice(tail))) edits.push(remove(tail));
    } else {
      const isFollowed = /^[ \t]*[^\s;}/]/.test(file.text.slice(node.end, node.end + 40));
      edits.push(
        replace(gap, ` ${keptComments(file, gap)}= `),
        insertAfter(node, isFollowed ? ";" : semicolonOf(file)),
      );
    }
    return { message: `Use \`${options.style}\`.`, edits };
  },
});

/** An alias cannot merge, be a default export, or speak of `this`. */
function canBeAlias(node: NodeOf<"TSInterfaceDeclaration">): boolean {
  if (node.parent.type === "ExportDefaultDeclaration") return false;
  return mergingOf(node) !== "certain" && descendants(node, "TSThisType").length === 0;
}
