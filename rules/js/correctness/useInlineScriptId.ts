import { declareLintRule } from "ecotone";
import { attributeName, findAttribute, findProperty, initializerOf, type JSXAttributeItem, unwrap } from "ecotone/js";
import { mentioning } from "../shared/mentioning.js";
import { isNextScript } from "../shared/next.js";

/**
 * Require an `id` on an inline `Script` of Next.js.
 *
 * Next.js knows a script by its `src` or its `id`. One with neither cannot be tracked, and may run again on each
 * navigation.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * import Script from "next/script";
 * <Script strategy="lazyOnload">{"startChat()"}</Script>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * import Script from "next/script";
 * <Script id="chat" strategy="lazyOnload">{"startChat()"}</Script>;
 * ```
 */
export default declareLintRule({
  name: "useInlineScriptId",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/inline-script-id" }],
  query: mentioning("next/script", "JSXOpeningElement"),

  run: ({ node }) =>
    (node.parent.children.length > 0 || findAttribute(node, "dangerouslySetInnerHTML") !== undefined) &&
    isNextScript(node) &&
    !node.attributes.some(givesId),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This inline script has no `id`.",
    why: "Next.js needs one to tell whether it has run already.",
    help: "Give it an `id` that no other script has.",
  }),
});

function givesId(attribute: JSXAttributeItem): boolean {
  if (attribute.type === "JSXAttribute") return attributeName(attribute) === "id";
  return findProperty(unwrap(initializerOf(attribute.argument) ?? attribute.argument), "id") !== undefined;
}
