import { declareLintRule } from "ecotone";
import { semantic } from "ecotone/js";
import { noRestrictedGlobalsOptions } from "../../../rule-options/generated.js";

/**
 * Disallow the globals `event` and `error`, and others of your choice.
 *
 * A use of one of these two is nearly always a parameter that was forgotten.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * button.onclick = () => event.preventDefault();
 * ```
 *
 * ### Valid
 *
 * ```js
 * button.onclick = (event) => event.preventDefault();
 * ```
 */
export default declareLintRule({
  name: "noRestrictedGlobals",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-restricted-globals" }],
  options: noRestrictedGlobalsOptions,
  query: semantic("Program"),

  run: ({ model, options }) =>
    [...new Set(["event", "error", ...Object.keys(options.deniedGlobals)])].flatMap((name) =>
      model.globalReferences(name),
    ),

  diagnostic: ({ options }, use) => ({
    at: use,
    message: `The global \`${use.identifier.name}\` is restricted.`,
    why: options.deniedGlobals[use.identifier.name] || "It is easily mistaken for a local variable.",
    help: "Use a local variable or an import instead.",
  }),
});
