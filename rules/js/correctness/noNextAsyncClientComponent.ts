import { declareLintRule } from "ecotone";
import { isFunction, type JsFile, type Program, selecting } from "ecotone/js";
import { componentDefinitions } from "../shared/component-definitions.js";

/**
 * Disallow `async` components in a file marked `"use client"`.
 *
 * Only a server component can wait. In the browser, an `async` one returns a new promise on every render, and React
 * throws or suspends for ever.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * "use client";
 * export async function Forecast() {
 *   return <p>{await loadForecast()}</p>;
 * }
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * "use client";
 * export function Forecast({ forecast }) {
 *   return <p>{use(forecast)}</p>;
 * }
 * ```
 */
export default declareLintRule({
  name: "noNextAsyncClientComponent",
  version: "0.1.0",
  severity: "error",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/no-async-client-component" }],
  query: selecting((file) => (isClientModule(file) ? file.get(componentDefinitions) : [])),

  run: ({ node: { value, holder } }) => isFunction(value) && value.async && holder.type !== "PropertyDefinition",

  diagnostic: ({ node }) => ({
    at: node.holder,
    message: "This client component is `async`.",
    why: "React can wait for a component only on the server.",
    help: "Load the data in a server component or a hook, and remove `async`.",
  }),
});

function isClientModule({ root }: JsFile): boolean {
  return (root as Program).body.some((statement) => "directive" in statement && statement.directive === "use client");
}
