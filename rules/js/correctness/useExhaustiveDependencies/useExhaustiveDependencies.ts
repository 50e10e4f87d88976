import { type Action, declareLintRule, replace, type Signals } from "ecotone";
import {
  type AnyFunction,
  type ArrayExpression,
  type Binding,
  enclosingFunction,
  fileOf,
  insertListItemAfter,
  methodOf,
  type Node,
  removeListItems,
  semantic,
  unwrap,
} from "ecotone/js";
import { useExhaustiveDependenciesOptions } from "../../../../rule-options/generated.js";
import { capturesOf, functionOf } from "./captures.js";
import { argumentIndexesOf } from "./hooks.js";
import { describeMismatch } from "./messages.js";
import { type Mismatch, mismatchesOf } from "./problems.js";

type Problem = Mismatch | { readonly kind: "noList" } | { readonly kind: "notLiteral"; readonly node: Node };

/**
 * Require a hook's dependency list to name exactly what its callback depends on.
 *
 * React runs an effect, or recomputes a memo, only when a listed value changes. A value that is left out goes stale,
 * and one that is listed needlessly, or created anew on every render, makes the hook run too often.
 *
 * The rule checks `useEffect`, `useLayoutEffect`, `useInsertionEffect`, `useCallback`, `useMemo` and
 * `useImperativeHandle` of React and Preact. Constants, values from outside the component, refs, effect events, and
 * the functions from `useState`, `useReducer` and `useTransition` are stable, and do not belong in the list. To waive
 * one dependency, name it: `biome-ignore lint/correctness/useExhaustiveDependencies(name): reason`.
 *
 * The fix is unsafe because it changes when the hook runs. There is none for a variable that the list cannot name,
 * because it is declared further down or hidden by another.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * import { useEffect } from "react";
 * function Room({ roomId }) {
 *   useEffect(() => join(roomId), []);
 * }
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * import { useEffect } from "react";
 * function Room({ roomId }) {
 *   useEffect(() => join(roomId), [roomId]);
 * }
 * ```
 */
export default declareLintRule({
  name: "useExhaustiveDependencies",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  domains: ["react", "next"],
  sources: [{ tool: "eslint", rule: "react-hooks/exhaustive-deps" }],
  options: useExhaustiveDependenciesOptions,
  query: semantic("CallExpression"),

  run({ node, model, options }): Signals<Problem> {
    const indexes = argumentIndexesOf(node, options.hooks);
    const component = indexes && componentAround(node);
    if (!component || node.arguments.some(({ type }) => type === "SpreadElement")) return;

    const callback = node.arguments[indexes.closure];
    const list = node.arguments[indexes.dependencies];
    if (!list) return options.reportMissingDependenciesArray && { kind: "noList" };
    if (list.type !== "ArrayExpression") return { kind: "notLiteral", node: list };

    const context = { component, model, hooks: options.hooks };
    const mismatches = mismatchesOf(context, callback ? capturesOf(context, node, unwrap(callback)) : [], list);
    return mismatches.filter(({ kind }) => kind !== "unnecessary" || options.reportUnnecessaryDependencies);
  },

  diagnostic({ node: { callee } }, problem) {
    const at = callee.type === "MemberExpression" ? callee.property : callee;
    if (problem.kind === "noList")
      return {
        at,
        message: "This hook has no dependency list.",
        why: "It runs on every render.",
        help: "List what it depends on.",
      };
    if (problem.kind === "recreated") return { at: problem.dependency, ...describeMismatch(problem) };
    if (problem.kind !== "notLiteral") return { at, ...describeMismatch(problem) };
    return {
      at: problem.node,
      message: "This dependency list is not an array literal.",
      why: "Neither a reader nor this rule can tell whether it is complete.",
      help: "Write the dependencies out in place.",
    };
  },

  action({ node, model, options }, problem) {
    if (problem.kind === "missing") {
      const { variable } = problem.capture;
      const isInReach = model.lookup(variable.name, problem.list) === variable && !isDeclaredLater(variable, node);
      return isInReach && addition(problem.list, problem.name);
    }
    if (problem.kind !== "unnecessary" && problem.kind !== "repeated") return;
    // What a callback such as `debounce(…)` reads is not known, so its dependencies may well be needed.
    const callback = node.arguments[argumentIndexesOf(node, options.hooks)?.closure ?? 0];
    if (problem.kind === "unnecessary" && !(callback && functionOf(unwrap(callback), model))) return;
    return { message: "Shorten the list.", edits: removeListItems(problem.dependencies) };
  },
});

/** The function whose variables the hook can depend on. A method is not one: it cannot be a component. */
function componentAround(call: Node): AnyFunction | undefined {
  let fn = enclosingFunction(call);
  while (fn && methodOf(fn)) fn = enclosingFunction(fn);
  return fn;
}

/** The list is evaluated at the call, where reading such a variable would throw. */
function isDeclaredLater({ kind, node }: Binding, call: Node): boolean {
  return (kind === "let" || kind === "const") && node.end > call.start;
}

function addition(list: ArrayExpression, name: string): Action {
  const last = list.elements.findLast((element) => element !== null);
  // Rewriting the opening bracket keeps two additions, or one and a removal, out of the same pass.
  const claim = last
    ? replace({ start: list.start, end: last.end }, fileOf(list).slice({ start: list.start, end: last.end }))
    : replace({ start: list.start, end: list.start + 1 }, `[${name}`);
  return { message: `Add \`${name}\` to the list.`, edits: [claim, last && insertListItemAfter(last, name)] };
}
