import { declareLintRule, removeWithSpace } from "ecotone";
import { elementName, isJsx, jsxElement } from "ecotone/js";

/**
 * Disallow `<marquee>` and `<blink>`.
 *
 * Both are obsolete, and text that moves or flashes without a way to pause it is hard for many people to read.
 *
 * The fix is unsafe because it removes the element with its content.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <header><marquee>Sale ends today</marquee></header>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <header><strong>Sale ends today</strong></header>;
 * ```
 */
export default declareLintRule({
  name: "noDistractingElements",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-distracting-elements" }],
  query: jsxElement("marquee", "blink"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`<${elementName(node)}>\` animates text that the reader cannot stop.`,
    why: "That distracts, and some people cannot read it at all.",
    help: "Use a still element.",
  }),

  action: ({ node: { parent: element }, file }) =>
    isJsx(element.parent) && { message: "Remove the element.", edits: removeWithSpace(file, element) },
});
