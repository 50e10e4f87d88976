import { declareLintRule } from "ecotone";
import { ast } from "ecotone/css";

/**
 * Disallow `@value` in CSS Modules.
 *
 * Custom properties do the same job in plain CSS, and can change at run time.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic,file=card.module.css
 * @value gutter: 12px;
 * ```
 *
 * ### Valid
 *
 * ```css,file=card.module.css
 * .card { --gutter: 12px; }
 * ```
 */
export default declareLintRule({
  name: "noValueAtRule",
  version: "0.1.0",
  severity: "info",
  query: ast("AtRule"),

  run: ({ node, file }) => node.name === "value" && file.dialect.cssModules,

  diagnostic: ({ node }) => ({
    at: node,
    message: "`@value` is not standard CSS.",
    why: "It ties the style sheet to a build tool, for something that browsers can do themselves.",
    help: "Declare a custom property and read it with `var()`.",
  }),
});
