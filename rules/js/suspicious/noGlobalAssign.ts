import { declareLintRule } from "ecotone";
import { globalsOf, semantic } from "ecotone/js";

const ENVIRONMENTS = ["builtin", "browser", "worker", "node"];

/**
 * Disallow assigning to the globals of the language, browsers and Node.js.
 *
 * All the code in the program shares them, and relies on what they hold.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * Promise = Bluebird;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const Promise = Bluebird;
 * ```
 */
export default declareLintRule({
  name: "noGlobalAssign",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-global-assign" }],
  query: semantic("Program"),

  run: ({ model }) =>
    [...model.globals.values()].flatMap((uses) =>
      uses.filter(({ isWrite, identifier }) => isWrite && isProvided(identifier.name)),
    ),

  diagnostic: (_ctx, at) => ({
    at,
    message: `The global \`${at.identifier.name}\` is overwritten.`,
    why: "All the code in the program shares them, and relies on what they hold.",
    help: "Declare a local variable instead.",
  }),
});

function isProvided(name: string): boolean {
  const isInherited = name in Object.prototype && !name.startsWith("__");
  return isInherited || ENVIRONMENTS.some((environment) => globalsOf(environment).has(name));
}
