import { declareLintRule } from "ecotone";
import { selecting, semanticModel } from "ecotone/js";

/**
 * Disallow the `arguments` object.
 *
 * It is not an array, arrow functions do not have one, and the signature does not show that it is read.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function sum() {
 *   return add(...arguments);
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function sum(...terms) {
 *   return add(...terms);
 * }
 * ```
 */
export default declareLintRule({
  name: "noArguments",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "prefer-rest-params" }],
  query: selecting((file) => file.get(semanticModel).globalReferences("arguments")),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This code reads `arguments`.",
    why: "It is not an array, and it hides what the function takes.",
    help: "Declare a rest parameter, such as `...values`.",
  }),
});
