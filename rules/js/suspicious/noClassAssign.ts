import { declareLintRule } from "ecotone";
import { binding } from "ecotone/js";

/**
 * Disallow assigning to the name of a class.
 *
 * Code that uses the name afterwards no longer gets the class that was declared.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Cart {}
 * Cart = withLogging(Cart);
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Cart {}
 * const LoggedCart = withLogging(Cart);
 * ```
 */
export default declareLintRule({
  name: "noClassAssign",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-class-assign" }],
  query: binding("class"),

  run: ({ node }) => node.writes,

  diagnostic: ({ node }, at) => ({
    at,
    message: `The class \`${node.name}\` is reassigned.`,
    why: "Code that uses the name afterwards no longer gets the class that was declared.",
    help: "Put the new value in a variable of its own.",
  }),
});
