import { declareLintRule } from "ecotone";
import { ast, isCustomName } from "ecotone/css";
import { findRepeatedDeclaration } from "../shared/repeated-declarations.js";

/**
 * Disallow setting a property twice in one block.
 *
 * The later value replaces the earlier. The first repeat in a block is reported; custom properties and keyframes are not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .badge { padding: 2px; color: white; padding: 4px; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .badge { color: white; padding: 4px; }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateProperties",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "declaration-block-no-duplicate-properties" }],
  query: ast("Block"),

  run: ({ node }) => findRepeatedDeclaration(node, (name) => !isCustomName(name)),

  diagnostic: (_ctx, { key, first, second }) => ({
    at: second.nameRange,
    message: `\`${key}\` is already set in this block.`,
    why: "A browser that understands both values uses only one.",
    details: [{ at: first.nameRange, message: "It is first set here." }],
    help: "Remove one of the two. For a fallback, use `@supports`.",
  }),
});
