import { declareLintRule } from "ecotone";
import { binding, callOf, callReceiving, closest, enclosingFunction, type Node, originOf } from "ecotone/js";
import { isCustomHookName, isHookFunction } from "../shared/react-functions.js";

const MODULES = new Set<string | undefined>(["@builder.io/qwik", "qwik"]);

/**
 * Allow Qwik's hooks only in a `component$` or in another hook.
 *
 * They attach to the component that is rendering, and throw when there is none.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * import { component$, useStore } from "@builder.io/qwik";
 * const cart = useStore({ lines: [] });
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * import { component$, useStore } from "@builder.io/qwik";
 * const Basket = component$(() => <Lines cart={useStore({ lines: [] })} />);
 * ```
 */
export default declareLintRule({
  name: "useQwikMethodUsage",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["qwik"],
  sources: [{ tool: "eslint", rule: "qwik/use-method-usage" }],
  query: binding("import"),

  run({ node: hook }) {
    const isFromQwik = (node: Node): boolean => MODULES.has(originOf(node)?.source);
    if (!isCustomHookName(hook.name)) return;
    return hook.references.flatMap(({ identifier }) => {
      const call = callOf(identifier);
      return call && isFromQwik(identifier) && !isInQwikScope(call, isFromQwik) ? call : [];
    });
  },

  diagnostic: ({ node: hook }, call) => ({
    at: call,
    message: `\`${hook.name}\` is called outside a component or a hook.`,
    why: "It needs a component that is rendering.",
    help: "Call it in a `component$`, or in a function whose name starts with `use`.",
  }),
});

function isInQwikScope(call: Node, isFromQwik: (node: Node) => boolean): boolean {
  const fn = enclosingFunction(call);
  if (fn && isHookFunction(fn)) return true;
  const owner = closest(call, "ArrowFunctionExpression", "FunctionExpression");
  const receiver = owner && callReceiving(owner);
  return receiver !== undefined && isFromQwik(receiver.callee);
}
