import { declareLintRule, replace, textOf } from "ecotone";
import { ast, tokenAfter } from "ecotone/js";
import { hasCommentsAround, loneIfOf, mayTakeElse, withoutBraces } from "../shared/if-statements.js";
import { separatorAfter } from "../shared/statement-ends.js";

/**
 * Use `else if` rather than an `else` that holds only an `if`.
 *
 * The branches then stand side by side.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (hot) { cool(); } else { if (cold) { heat(); } }
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (hot) { cool(); } else if (cold) { heat(); }
 * ```
 */
export default declareLintRule({
  name: "useCollapsedElseIf",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-lonely-if" }],
  query: ast("IfStatement"),

  run: ({ node }) => loneIfOf(node.alternate),

  diagnostic: (_ctx, inner) => ({
    at: { start: inner.parent.start + 1, end: inner.end },
    message: "This `else` holds only an `if`.",
    why: "The extra level hides that these are alternatives.",
    help: "Use `else if`.",
  }),

  action({ node, file }, inner) {
    const block = inner.parent;
    if (hasCommentsAround(file, inner, block) || (mayTakeElse(inner) && tokenAfter(node)?.text === "else")) return;
    const separator = textOf(inner).endsWith("}") && separatorAfter(block, inner);
    return { message: "Use `else if`.", edits: [replace(block, withoutBraces(file, block, inner)), separator] };
  },
});
