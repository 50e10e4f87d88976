import { basename } from "node:path";
import { declareLintRule } from "ecotone";
import { type CycleOptions, type Modules, projectSpecifier } from "ecotone/js";
import { noImportCyclesOptions } from "../../../rule-options/generated.js";
import { placeOf } from "../shared/specifiers.js";

/**
 * Disallow an import that leads back to the importing file.
 *
 * One module of a cycle has to run first, and finds the others' exports not yet defined. Which one depends on the entry
 * point. A file may import itself.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic,file=order.js
 * import { Customer } from "./customer.js";
 * export class Order {}
 * ```
 *
 * ```js,expect_diagnostic,file=customer.js
 * import { Order } from "./order.js";
 * export class Customer {}
 * ```
 *
 * ### Valid
 *
 * ```ts,file=order.ts
 * import { Customer } from "./customer.js";
 * export class Order {}
 * ```
 *
 * ```ts,file=customer.ts
 * import type { Order } from "./order.js";
 * export class Customer {}
 * ```
 */
export default declareLintRule({
  name: "noImportCycles",
  version: "0.1.0",
  severity: "warn",
  domains: ["project"],
  sources: [{ tool: "eslint", rule: "import/no-cycle" }],
  options: noImportCyclesOptions,
  query: projectSpecifier(),

  run({ node, file, modules, options }) {
    if (node.isTypeOnly && options.ignoreTypes) return;
    const target = modules.resolve(node.value);
    if (target.kind !== "file" || target.isExternal || target.isTransformed || target.path === file.path) return;
    return modules.areInCycle(file.path, target.path, { includeTypes: !options.ignoreTypes }) && target.path;
  },

  diagnostic({ node, file, modules, options }, target) {
    const route = shortRoute(target, file.path, modules, { includeTypes: !options.ignoreTypes });
    const way = route ? `: ${[file.path, ...route].map((path) => basename(path)).join(" → ")}` : "";
    return {
      at: placeOf(node),
      message: `This import is part of a cycle${way}.`,
      why: "Whichever module runs first finds the others' exports not yet defined.",
      help: "Move what the modules share into one that imports none of them.",
    };
  },
});

/** Keeps the search for each message short, however large the cycle. */
const MAX_SEARCHED = 32;

function shortRoute(from: string, to: string, modules: Modules, options: CycleOptions): string[] | undefined {
  const routes = new Map([[from, [from]]]);
  for (const [path, route] of routes) {
    const imported = modules.importsOf(path, options);
    if (imported.has(to)) return [...route, to];
    for (const next of imported) {
      if (routes.size === MAX_SEARCHED) break;
      if (!routes.has(next) && modules.areInCycle(next, to, options)) routes.set(next, [...route, next]);
    }
  }
  return undefined;
}
