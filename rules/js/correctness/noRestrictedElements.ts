import { declareLintRule } from "ecotone";
import { ast, elementName } from "ecotone/js";
import { noRestrictedElementsOptions } from "../../../rule-options/generated.js";

/**
 * Disallow the JSX elements that you list.
 *
 * A design system works only while everyone uses it. List the tags and components that it replaces, each with what to
 * write instead. Without options, the rule reports nothing.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": { "elements": { "select": "Use `Dropdown`." } } }
 * ```
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic,use_options
 * <select name="size" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx,use_options
 * <Dropdown name="size" />;
 * ```
 */
export default declareLintRule({
  name: "noRestrictedElements",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "react/forbid-elements" }],
  options: noRestrictedElementsOptions,
  query: ast("JSXOpeningElement"),

  run: ({ node, options: { elements } }) => elements !== undefined && Object.hasOwn(elements, elementName(node)),

  diagnostic: ({ node, options }) => ({
    at: node,
    message: `\`<${elementName(node)}>\` is restricted.`,
    why: "This project's configuration rules it out.",
    help: options.elements?.[elementName(node)] || "Use another element.",
  }),
});
