import { declareLintRule, replace } from "ecotone";
import { binding, findToken } from "ecotone/js";

/**
 * Disallow assigning to a `const`.
 *
 * The assignment throws a `TypeError`.
 *
 * The fix is unsafe because the assignment may be the mistake, rather than the declaration.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const retries = 3;
 * retries -= 1;
 * ```
 *
 * ### Valid
 *
 * ```js
 * let retries = 3;
 * retries -= 1;
 * ```
 */
export default declareLintRule({
  name: "noConstAssign",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-const-assign" }],
  query: binding("const"),

  run: ({ node }) => node.writes,

  diagnostic: ({ node }, write) => ({
    at: write,
    message: `\`${node.name}\` is a constant, and cannot be assigned.`,
    why: "The assignment throws a `TypeError`.",
    details: [{ at: node.identifier, message: "It is declared here." }],
  }),

  action({ node: { node }, file }) {
    const keyword = node.parent && findToken(file, node.parent, "const");
    return keyword && { message: "Declare it with `let`.", edits: replace(keyword, "let") };
  },
});
