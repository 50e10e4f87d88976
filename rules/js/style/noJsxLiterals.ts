import { declareLintRule, perOptions, textOf } from "ecotone";
import { closest, isStringLiteral, type Node, type NodeOf, selecting } from "ecotone/js";
import { type NoJsxLiteralsOptions, noJsxLiteralsOptions } from "../../../rule-options/generated.js";
import { isStringExpression } from "../shared/written-strings.js";

const allowed = perOptions(
  ({ allowedStrings }: NoJsxLiteralsOptions) => new Set(["", ...allowedStrings.map((each) => each.trim())]),
);

/**
 * Disallow text that is written directly in JSX.
 *
 * Such text escapes translation. By default a string in braces is accepted, as a sign that it is meant to stay as it
 * is; `noStrings` reports those too.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <button type="submit">Book a table</button>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="submit">{t("booking.submit")}</button>;
 * ```
 */
export default declareLintRule({
  name: "noJsxLiterals",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "react/jsx-no-literals" }],
  options: noJsxLiteralsOptions,
  query: selecting<NodeOf<"JSXText" | "Literal" | "TemplateLiteral">>((file) =>
    file.nodes("JSXElement").length + file.nodes("JSXFragment").length > 0
      ? file.nodes("JSXText", "Literal", "TemplateLiteral")
      : [],
  ),

  run({ node, options }) {
    if (node.type !== "JSXText" && !(options.noStrings && isStringInJsx(node))) return;
    const text = node.type === "JSXText" ? textOf(node) : textOf(node).slice(1, -1);
    return !allowed(options).has(text.trim()) && !(options.ignoreProps && closest(node, "JSXAttribute"));
  },

  diagnostic: ({ node, options }) => ({
    at: node,
    message: "This text is written directly in JSX.",
    why: "It cannot be translated or changed in one place.",
    help: `Take it from a message catalogue or a constant${options.noStrings ? "" : ", or make it a string in braces"}.`,
  }),
});

function isStringInJsx(node: Node): boolean {
  if (node.type === "TemplateLiteral") return node.parent.parent?.type === "JSXAttribute" && !interpolates(node);
  if (!isStringLiteral(node)) return false;
  if (node.parent.type === "JSXAttribute") return true;
  return isStringExpression(node) && closest(node, "JSXElement", "JSXFragment") !== undefined;
}

/** Whether the template joins several parts, and so does more than a plain string or value would. */
function interpolates({ quasis, expressions }: NodeOf<"TemplateLiteral">): boolean {
  return expressions.length + quasis.filter(({ value }) => value.raw !== "").length > 1;
}
