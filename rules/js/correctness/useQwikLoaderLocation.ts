import { declareLintRule } from "ecotone";
import { isIdentifier, type Node, originOf } from "ecotone/js";
import { mentioning } from "../shared/mentioning.js";
import { projectPathOf } from "../shared/project-path.js";

const MODULES = new Set(["@builder.io/qwik-city", "@qwik.dev/router"]);
const FACTORIES = new Set(["routeLoader$", "routeAction$", "globalAction$"]);
const ROUTE_FILE = /(?:^|\/)src\/routes\/(?:.+\/)?(?:index(?:!|@.+)?|layout(?:!|-.+)?|plugin(?:@.+)?)\.\w+$/;

const PROBLEMS = {
  place: {
    message: "This is declared outside a route's own files.",
    help: "Move it to an `index`, `layout` or `plugin` file under `src/routes`.",
  },
  name: { message: "This name does not start with `use`.", help: "Name it like the hook that it is." },
  export: { message: "This is not exported.", help: "Export it." },
  reference: {
    message: "This function is passed by name, so it may end up in the browser's bundle.",
    help: "Write it in place.",
  },
};

/**
 * Require Qwik City's loaders and actions to be declared where the router finds them.
 *
 * `routeLoader$` and `routeAction$` work only in an `index`, `layout` or `plugin` file under `src/routes`. They and
 * `globalAction$` must be exported under a name that starts with `use`, and take their function in place, so that it
 * stays on the server.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic,file=src/routes/orders/index.jsx
 * import { routeLoader$ } from "@builder.io/qwik-city";
 * const useOrders = routeLoader$(() => listOrders());
 * ```
 *
 * ### Valid
 *
 * ```jsx,file=src/routes/orders/index.jsx
 * import { routeLoader$ } from "@builder.io/qwik-city";
 * export const useOrders = routeLoader$(() => listOrders());
 * ```
 */
export default declareLintRule({
  name: "useQwikLoaderLocation",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["qwik"],
  sources: [{ tool: "eslint", rule: "qwik/loader-location" }],
  query: mentioning("qwik", "CallExpression"),

  run({ node, file, model }): { at: Node; kind: keyof typeof PROBLEMS } | undefined {
    const { source = "", path: [factory = ""] = [] } = originOf(node.callee) ?? {};
    if (!MODULES.has(source) || !FACTORIES.has(factory)) return;
    if (factory !== "globalAction$" && !ROUTE_FILE.test(projectPathOf(file))) return { at: node.callee, kind: "place" };

    const name = node.parent.type === "VariableDeclarator" ? node.parent.id : undefined;
    if (!isIdentifier(name)) return { at: node.callee, kind: "export" };
    if (!name.name.startsWith("use")) return { at: name, kind: "name" };
    if (!model.bindingOf(name)?.isExported) return { at: name, kind: "export" };
    const [handler] = node.arguments;
    return isIdentifier(handler) ? { at: handler, kind: "reference" } : undefined;
  },

  diagnostic: (_ctx, { at, kind }) => ({
    at,
    why: "Qwik City finds loaders and actions, and keeps them on the server, by where and how they are declared.",
    ...PROBLEMS[kind],
  }),
});
