import { declareLintRule, insertAfter } from "ecotone";
import { globalUse, isIdentifier, isNumberLiteral, type Node, stringValue, withParentheses } from "ecotone/js";
import { parseIntCallOf } from "../shared/global-calls.js";

/**
 * Require a valid radix in calls of `parseInt`.
 *
 * Without one, text that starts with `0x` is read as hexadecimal.
 *
 * The fix is unsafe because the code may rely on that. There is none for fixed text that starts so.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const port = parseInt(input);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const port = parseInt(input, 10);
 * ```
 */
export default declareLintRule({
  name: "useParseIntRadix",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "radix" }],
  query: globalUse("parseInt", "Number"),

  run({ node }) {
    const call = node.type === "Identifier" && parseIntCallOf(node);
    if (!call) return;
    const [text, radix] = call.arguments;
    if (!radix) return text?.type !== "SpreadElement" && call;
    if (!isNumberLiteral(radix)) return (radix.type === "Literal" || isIdentifier(radix, "undefined")) && call;
    return !(Number.isInteger(radix.value) && radix.value >= 2 && radix.value <= 36) && call;
  },

  diagnostic: (_ctx, call) => ({
    at: call,
    message: `This call of \`parseInt\` has ${call.arguments.length > 1 ? "an invalid" : "no"} radix.`,
    why: "The radix says in which base the text is written.",
    help: "Pass the text, and then a whole number from 2 to 36.",
  }),

  action(_ctx, { arguments: [text, radix] }) {
    if (!text || radix || /^\s*[+-]?0x/i.test(openingOf(text))) return;
    return { message: "Pass `10`.", edits: insertAfter(withParentheses(text), ", 10") };
  },
});

/** The fixed text that a string starts with. */
function openingOf(text: Node): string {
  let first = text;
  while (first.type === "BinaryExpression" && first.operator === "+") first = first.left;
  return (first.type === "TemplateLiteral" ? first.quasis[0]?.value.cooked : stringValue(first)) ?? "";
}
