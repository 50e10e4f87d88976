import { declareLintRule } from "ecotone";
import { globalName, globalUse } from "ecotone/js";
import { invocationOf } from "../shared/global-calls.js";

/**
 * Disallow `alert`, `confirm` and `prompt`.
 *
 * They freeze the page, cannot be styled, and are often left over from debugging.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * alert("Saved");
 * ```
 *
 * ### Valid
 *
 * ```js
 * toast.show("Saved");
 * ```
 */
export default declareLintRule({
  name: "noAlert",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-alert" }],
  query: globalUse("alert", "confirm", "prompt"),

  run({ node }) {
    const call = invocationOf(node);
    return call?.type === "CallExpression" && call;
  },

  diagnostic: ({ node }, call) => ({
    at: call,
    message: `\`${globalName(node)}\` opens one of the browser's own dialogs.`,
    why: "It blocks the page until it is closed.",
    help: "Use a dialog of the application's.",
  }),
});
