import { declareLintRule, remove, span } from "ecotone";
import { isIdentifier, semantic, tokenAfter } from "ecotone/js";
import { needsInitializer } from "../shared/definite-assignment.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow initializing a variable with `undefined`.
 *
 * That is its value anyway. An exported variable is allowed, since some frameworks read an optional prop from it. A
 * `var` is not fixed: in a loop, the initializer resets it. The fix is unsafe under a type annotation that does not
 * name `undefined`, where TypeScript may then report a use before assignment.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * let winner = undefined;
 * ```
 *
 * ### Valid
 *
 * ```js
 * let winner;
 * ```
 */
export default declareLintRule({
  name: "noUselessUndefinedInitialization",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-undef-init" }],
  query: semantic("VariableDeclarator"),

  run({ node: { id, init, parent }, model }) {
    if (!isIdentifier(init, "undefined") || id.type !== "Identifier") return;
    if ((parent.kind !== "let" && parent.kind !== "var") || parent.parent.type === "ForStatement") return;
    return model.isGlobal(init) && !model.bindingOf(id)?.isExported && { kind: parent.kind };
  },

  diagnostic: ({ node }) => ({
    at: span(tokenAfter(node.id) ?? node, node),
    message: "This variable is initialized with `undefined`.",
    why: "A variable starts as `undefined` without that.",
    help: "Remove the initializer.",
  }),

  action: ({ node, file }, { kind }) =>
    kind === "let" && {
      message: "Remove the initializer.",
      edits: keepingComments(file, remove({ start: node.id.end, end: node.end })),
      unsafe: needsInitializer(node),
    },
});
