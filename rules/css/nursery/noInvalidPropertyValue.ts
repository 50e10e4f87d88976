import { declareLintRule } from "ecotone";
import { ast, holdsProperties, matchPropertyValue } from "ecotone/css";

/**
 * Disallow a value that does not fit its property's grammar.
 *
 * The browser drops such a declaration without a warning. Values with `var()`, a vendor prefix or anything else that is
 * only known later are not checked, and neither are unknown properties.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .card { border: 1px 2px; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .card { border: groove #fff 10px; }
 * ```
 */
export default declareLintRule({
  name: "noInvalidPropertyValue",
  version: "0.1.0",
  severity: "error",
  sources: [{ tool: "stylelint", rule: "declaration-property-value-no-unknown" }],
  query: ast("Declaration"),

  run({ node }) {
    if (node.parent.type !== "Block" || !holdsProperties(node.parent)) return;
    const match = matchPropertyValue(node);
    return match.status === "invalid" && match;
  },

  diagnostic: ({ node, file }, { at, grammar }) => ({
    at,
    message: `\`${node.name}\` does not accept \`${file.slice(at)}\` here.`,
    why: "The browser ignores a declaration with an invalid value.",
    help: `Write a value that matches \`${grammar}\`.`,
  }),
});
