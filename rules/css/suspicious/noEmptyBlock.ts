import { declareLintRule } from "ecotone";
import { ast } from "ecotone/css";

/**
 * Disallow empty blocks.
 *
 * They style nothing and are usually left over from an edit. A block with a comment in it is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .sidebar {}
 * ```
 *
 * ### Valid
 *
 * ```css
 * .sidebar { width: 20rem; }
 * ```
 */
export default declareLintRule({
  name: "noEmptyBlock",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "stylelint", rule: "block-no-empty" }],
  query: ast("Block"),

  run: ({ node, file }) => node.children.length === 0 && /^\{\s*\}$/.test(file.slice(node)),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This block is empty.",
    why: "It has no effect, and may be unfinished work.",
    help: "Remove the rule, or say in a comment why it stays.",
  }),
});
