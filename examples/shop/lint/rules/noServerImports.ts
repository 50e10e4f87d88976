import { declareLintRule } from "ecotone";
import { importedName, project } from "ecotone/js";

/**
 * Disallow importing a `@server` export into a component.
 *
 * Components run in the browser, so whatever they import is sent to every visitor.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,file=keys.js
 * /** @server *\/
 * export const paymentKey = process.env.PAYMENT_KEY;
 * ```
 *
 * ```jsx,expect_diagnostic,file=Pay.jsx
 * import { paymentKey } from "./keys.js";
 * ```
 *
 * ### Valid
 *
 * ```js,file=keys.js
 * export const publicKey = "pk_shop";
 * ```
 *
 * ```jsx,file=Pay.jsx
 * import { publicKey } from "./keys.js";
 * ```
 */
export default declareLintRule({
  name: "noServerImports",
  version: "next",
  recommended: true,
  severity: "warn",
  query: project("ImportSpecifier"),

  run({ node, file, modules }) {
    const module = /\.[jt]sx$/.test(file.path) ? modules.get(node.parent.source.value) : undefined;
    const found = module && modules.findExport(module, importedName(node));
    return found?.docComments.some((comment) => comment.includes("@server"));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`${importedName(node)}\` is for the server only.`,
    why: "A component's imports end up in the browser's bundle.",
    help: "Call the server through a request.",
  }),
});
