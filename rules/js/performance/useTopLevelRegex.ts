import { declareLintRule } from "ecotone";
import { ancestors, ast, isFunction, isOfType, isRegexLiteral, type Node } from "ecotone/js";

/**
 * Declare regular expressions outside functions.
 *
 * A literal in a function makes a new object on every call. Those with the flag `g` or `y` are allowed, since they keep
 * state and cannot be shared safely.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isPostcode = (text) => /^\d{5}$/.test(text);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const POSTCODE = /^\d{5}$/;
 * const isPostcode = (text) => POSTCODE.test(text);
 * ```
 */
export default declareLintRule({
  name: "useTopLevelRegex",
  version: "0.1.0",
  severity: "warn",
  query: ast("Literal"),

  run: ({ node }) => isRegexLiteral(node) && !/[gy]/.test(node.regex.flags) && isEvaluatedRepeatedly(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This regular expression is created anew each time the code runs.",
    why: "In code that runs often, that takes time.",
    help: "Move it to a constant at the top level.",
  }),
});

function isEvaluatedRepeatedly(node: Node): boolean {
  for (const each of ancestors(node)) {
    if (isFunction(each) || (isOfType(each, "PropertyDefinition", "AccessorProperty") && !each.static)) return true;
  }
  return false;
}
