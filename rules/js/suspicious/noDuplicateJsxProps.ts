import { declareLintRule } from "ecotone";
import { ast, attributeName } from "ecotone/js";
import { findRepeats } from "../../shared/repeats.js";
import { namedAttributes } from "../shared/jsx-attributes.js";

/**
 * Disallow setting a prop twice on one element.
 *
 * The last one wins, so the others mislead the reader.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <input className="wide" name="town" className="invalid" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <input className="wide invalid" name="town" />;
 * ```
 */
export default declareLintRule({
  name: "noDuplicateJsxProps",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "react/jsx-no-duplicate-props" }],
  query: ast("JSXOpeningElement"),

  run: ({ node }) => node.attributes.length > 1 && findRepeats(namedAttributes(node), attributeName),

  diagnostic: (_ctx, { first, later }) => ({
    at: first,
    message: `\`${attributeName(first)}\` is set more than once.`,
    why: "Only the last value reaches the element.",
    help: "Keep one.",
    details: later.map((at) => ({ at, message: "It is set again here." })),
  }),
});
