import { declareLintRule, span } from "ecotone";
import { findToken, globalName, globalUse, isOfType, isStringLiteral, type Node, stringValue } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { invocationOf } from "../shared/global-calls.js";

/**
 * Give built-in errors a message.
 *
 * Without one, a log shows only that something failed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * throw new RangeError();
 * ```
 *
 * ### Valid
 *
 * ```js
 * throw new RangeError("The quantity must be positive.");
 * ```
 */
export default declareLintRule({
  name: "useErrorMessage",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "unicorn/error-message" }],
  query: globalUse(
    "Error",
    "AggregateError",
    "EvalError",
    "InternalError",
    "RangeError",
    "ReferenceError",
    "SyntaxError",
    "TypeError",
    "URIError",
  ),

  run({ node, file }) {
    const call = invocationOf(node);
    if (!call || call.arguments[0]?.type === "SpreadElement") return;
    const message = call.arguments[globalName(node) === "AggregateError" ? 1 : 0];
    const problem = message ? problemWith(message) : "has no message";
    const open = problem && findToken(file, { start: (call.typeArguments ?? node).end, end: call.end }, "(");
    return open ? { problem, at: span(open, call) } : undefined;
  },

  diagnostic: (_ctx, { problem, at }) => ({
    at,
    message: `This error ${problem}.`,
    why: "Whoever meets it will not know what went wrong.",
    help: "Pass a sentence that says so.",
  }),
});

function problemWith(message: Node): string | undefined {
  if (isHiddenByParentheses(message)) return undefined;
  if (isStringLiteral(message) ? message.value.trim() === "" : stringValue(message) === "")
    return "has an empty message";
  const isOther = isOfType(message, "Literal", "ArrayExpression", "ObjectExpression") && !isStringLiteral(message);
  return isOther ? "has a message that is not a string" : undefined;
}
