import { declareLintRule } from "ecotone";
import { ast, isCustomName } from "ecotone/css";
import { findRepeatedDeclaration } from "../shared/repeated-declarations.js";

/**
 * Disallow setting a custom property twice in one block.
 *
 * The later value always wins, so the earlier one cannot even serve as a fallback. The first repeat in a block is reported.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .theme { --ink: black; --paper: white; --ink: navy; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .theme { --ink: navy; --paper: white; }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateCustomProperties",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "declaration-block-no-duplicate-custom-properties" }],
  query: ast("Block"),

  run: ({ node }) => findRepeatedDeclaration(node, isCustomName),

  diagnostic: (_ctx, { key, first, second }) => ({
    at: second.nameRange,
    message: `\`${key}\` is already set in this block.`,
    why: "Only one of the values has any effect.",
    details: [{ at: first.nameRange, message: "It is first set here." }],
    help: "Remove or rename one of the two.",
  }),
});
