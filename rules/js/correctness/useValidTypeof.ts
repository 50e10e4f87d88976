import { declareLintRule, replace } from "ecotone";
import { ast, isIdentifier, quote, stringValue } from "ecotone/js";
import { comparedWith } from "../shared/equality-operators.js";

/**
 * Require `typeof` to be compared with something that it can give.
 *
 * It gives one of eight strings, so a comparison with a misspelt one, or with anything else, is constant.
 *
 * The fix is unsafe because it changes that constant result.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isText = typeof value === "text";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isText = typeof value === "string";
 * ```
 */
export default declareLintRule({
  name: "useValidTypeof",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "valid-typeof" }],
  query: ast("UnaryExpression"),

  run({ node }) {
    const other = node.operator === "typeof" && comparedWith(node);
    if (!other) return;
    const name = stringValue(other);
    if (name !== undefined) return !TYPES.includes(name) && other;
    if (other.type === "UnaryExpression") return other.operator !== "typeof" && other;
    return (
      (isIdentifier(other, "undefined") ||
        /Literal$|^(?:Array|Object|Binary|Logical|TSAs)Expression$/.test(other.type)) &&
      other
    );
  },

  diagnostic: (_ctx, other) => ({
    at: other,
    message: "This is not the name of a type that `typeof` gives.",
    why: "A comparison with any other value always comes out the same.",
    help: `Compare with one of these strings: ${TYPES.join(", ")}.`,
  }),

  action({ file }, other) {
    const name = stringValue(other)?.toLowerCase() ?? "";
    return TYPES.includes(name) && { message: `Compare with \`"${name}"\`.`, edits: replace(other, quote(file, name)) };
  },
});

const TYPES = ["bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined"];
