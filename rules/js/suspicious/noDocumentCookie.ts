import { declareLintRule } from "ecotone";
import { ast, globalName, initializerOf, memberName, type Node } from "ecotone/js";

/**
 * Disallow assigning to `document.cookie`.
 *
 * The string has a syntax of its own, and the browser ignores mistakes in it without a word.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * document.cookie = `theme=${theme}`;
 * ```
 *
 * ### Valid
 *
 * ```js
 * await cookieStore.set("theme", theme);
 * ```
 */
export default declareLintRule({
  name: "noDocumentCookie",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "unicorn/no-document-cookie" }],
  query: ast("AssignmentExpression"),

  run({ node: { left } }) {
    if (left.type !== "MemberExpression" || memberName(left) !== "cookie") return;
    const seen = new Set<Node>();
    for (let owner: Node | undefined = left.object; owner && !seen.has(owner); owner = initializerOf(owner)) {
      if (globalName(owner) === "document") return true;
      seen.add(owner);
    }
    return false;
  },

  diagnostic: ({ node }) => ({
    at: node.left,
    message: "A cookie is set by assigning to `document.cookie`.",
    why: "The string has a syntax of its own, and the browser ignores mistakes in it without a word.",
    help: "Use `cookieStore.set`, or a cookie library.",
  }),
});
