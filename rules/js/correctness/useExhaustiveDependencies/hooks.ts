import { type CallExpression, calleeName, reactApiName } from "ecotone/js";
import { isCalledDirectly } from "../../shared/direct-react.js";

/** One entry of the `hooks` option. */
export interface HookSignature {
  readonly name?: string;
  readonly closureIndex?: number;
  readonly dependenciesIndex?: number;
  /** Whether the result is stable, or which of its elements or properties are. */
  readonly stableResult?: boolean | number | readonly (number | string)[];
}

const TAKES_CALLBACK_FIRST = { closureIndex: 0, dependenciesIndex: 1 };
const REACT_HOOKS = new Map<string | undefined, HookSignature>([
  ["useEffect", TAKES_CALLBACK_FIRST],
  ["useLayoutEffect", TAKES_CALLBACK_FIRST],
  ["useInsertionEffect", TAKES_CALLBACK_FIRST],
  ["useCallback", TAKES_CALLBACK_FIRST],
  ["useMemo", TAKES_CALLBACK_FIRST],
  ["useImperativeHandle", { closureIndex: 1, dependenciesIndex: 2 }],
  ["useState", { stableResult: 1 }],
  ["useReducer", { stableResult: 1 }],
  ["useTransition", { stableResult: 1 }],
  ["useRef", { stableResult: true }],
  ["useEffectEvent", { stableResult: true }],
]);

/** Where the hook takes its callback and its dependencies, if it has both. */
export function argumentIndexesOf(
  call: CallExpression,
  configured: readonly HookSignature[],
): { closure: number; dependencies: number } | undefined {
  const name = calleeName(call);
  const { closureIndex, dependenciesIndex } =
    configured.findLast((hook) => hook.name === name && hook.closureIndex !== undefined) ??
    (REACT_HOOKS.has(name) && isCalledDirectly(call) ? REACT_HOOKS.get(reactApiName(call.callee)) : undefined) ??
    {};
  if (closureIndex === undefined || dependenciesIndex === undefined) return undefined;
  return { closure: closureIndex, dependencies: dependenciesIndex };
}

/** Whether the call's result, or the given member of it, is the same on every render. */
export function hasStableResult(
  call: CallExpression,
  member: string | undefined,
  configured: readonly HookSignature[],
): boolean {
  const name = calleeName(call);
  const { stableResult = false } =
    configured.findLast((hook) => hook.name === name && hook.stableResult !== undefined) ??
    REACT_HOOKS.get(reactApiName(call.callee)) ??
    {};
  if (typeof stableResult === "boolean") return stableResult && member === undefined;
  return [stableResult].flat().some((key) => String(key) === member);
}
