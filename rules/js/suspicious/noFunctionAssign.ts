import { declareLintRule } from "ecotone";
import { binding } from "ecotone/js";

/**
 * Disallow assigning to the name of a declared function.
 *
 * Callers then run something other than the function that they can see.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function render() {}
 * render = memoize(render);
 * ```
 *
 * ### Valid
 *
 * ```js
 * let render = () => {};
 * render = memoize(render);
 * ```
 */
export default declareLintRule({
  name: "noFunctionAssign",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-func-assign" }],
  query: binding("function"),

  run: ({ node }) => node.node.type === "FunctionDeclaration" && node.writes.length > 0,

  diagnostic: ({ node }) => ({
    at: node.identifier,
    message: `The function \`${node.name}\` is reassigned.`,
    why: "Callers then run something other than the function that they can see.",
    help: "Put the new value in a variable of its own.",
    details: node.writes.map((at) => ({ at, message: "It is assigned here." })),
  }),
});
