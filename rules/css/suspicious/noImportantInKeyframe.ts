import { declareLintRule } from "ecotone";
import { ast, unprefixed } from "ecotone/css";

/**
 * Disallow `!important` in keyframes.
 *
 * The browser drops such a declaration instead of giving it priority. The first one in an animation is reported.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * @keyframes grow { to { scale: 2 !important; } }
 * ```
 *
 * ### Valid
 *
 * ```css
 * @keyframes grow { to { scale: 2; } }
 * ```
 */
export default declareLintRule({
  name: "noImportantInKeyframe",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "keyframe-declaration-no-important" }],
  query: ast("AtRule"),

  run: ({ node, file }) => unprefixed(node.name) === "keyframes" && file.nodesIn(node, "Important")[0],

  diagnostic: (_ctx, important) => ({
    at: important,
    message: "`!important` is not allowed in a keyframe.",
    why: "The browser ignores the whole declaration, so the property is not animated.",
    help: "Remove `!important`.",
  }),
});
