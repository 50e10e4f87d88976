import { declareLintRule } from "ecotone";
import {
  type AnyFunction,
  type CallExpression,
  calleeName,
  callOf,
  dottedName,
  enclosingFunction,
  isComponentName,
  keyName,
  methodOf,
  type Node,
  outermostWrapper,
  ownNodes,
  type SemanticModel,
  semantic,
} from "ecotone/js";
import { useHookAtTopLevelOptions } from "../../../rule-options/generated.js";
import {
  isComponentFunction,
  isCustomHookName,
  isHookFunction,
  isMemoOrForwardRef,
} from "../shared/react-functions.js";

const PROBLEMS = {
  module: "This hook is called outside any component or hook.",
  conditional: "This hook is not called on every render.",
  earlyReturn: "This hook is called after a `return` that may skip it.",
  nested: "This hook is called from a nested function.",
  plainFunction: "This hook is called from a function that is neither a component nor a hook.",
  recursive: "This hook is called recursively.",
};

interface Problem {
  readonly kind: keyof typeof PROBLEMS;
  /** The call at fault: the hook's own, or one that leads to it. */
  readonly call: CallExpression;
}

/**
 * Require hooks to be called unconditionally, at the top level of a component or of another hook.
 *
 * React tells a component's hooks apart only by the order of their calls. When a call can be skipped or repeated,
 * state ends up with the wrong hook. The rule also follows calls through the functions of the same file.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * function Avatar({ user }) {
 *   if (!user) return null;
 *   const theme = useTheme();
 * }
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * function Avatar({ user }) {
 *   const theme = useTheme();
 *   if (!user) return null;
 * }
 * ```
 */
export default declareLintRule({
  name: "useHookAtTopLevel",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react", "next"],
  sources: [{ tool: "eslint", rule: "react-hooks/rules-of-hooks" }],
  options: useHookAtTopLevelOptions,
  query: semantic("CallExpression"),

  run({ node, file, model, options }): Problem | undefined {
    // Other frameworks name their helpers `use…` too.
    if (file.dialect.embedding) return;
    const name = calleeName(node);
    if (!name?.startsWith("use") || !isCustomHookName(name) || options.ignore.includes(name) || !hasPlainCallee(node))
      return;
    const fn = enclosingFunction(node);
    if (!fn) return { kind: "module", call: node };

    const problem = problemOnWayTo(node, model, { path: new Set(), done: new Set() }, false);
    if (problem) return problem;
    // A function expression may be a component or a hook under a name that is given elsewhere.
    const isExpression = fn.type !== "FunctionDeclaration" && !methodOf(fn);
    return isExpression || isComponentOrHook(fn) ? undefined : { kind: "plainFunction", call: node };
  },

  diagnostic: ({ node }, { kind, call }) => ({
    at: node.callee,
    message: PROBLEMS[kind],
    why: "React matches hooks to their state by the order of the calls, which must be the same on every render.",
    help: "Call it at the top of a component or a custom hook, and put any condition inside it or after it.",
    details: call === node ? [] : [{ at: call.callee, message: "It is reached through this call." }],
  }),
});

interface Visits {
  /** The functions between the hook and the call that is being looked at. */
  readonly path: Set<AnyFunction>;
  readonly done: Set<AnyFunction>;
}

/** Looks at `call`, and then at every call of the function around it. */
function problemOnWayTo(
  call: CallExpression,
  model: SemanticModel,
  visits: Visits,
  isInsideHook: boolean,
): Problem | undefined {
  const fn = enclosingFunction(call);
  // The conditional call of a custom hook is reported at that call, and not again at each hook inside.
  if (!fn || isConditional(call, fn)) return isInsideHook ? undefined : { kind: "conditional", call };
  const isOwner = isComponentOrHook(fn);
  if (!isOwner && isInComponentOrHook(fn)) return { kind: "nested", call };
  if ((ownNodes(fn, "ReturnStatement")[0]?.end ?? Number.POSITIVE_INFINITY) <= call.start)
    return { kind: "earlyReturn", call };
  if (visits.path.has(fn)) return { kind: "recursive", call };
  if (visits.done.has(fn)) return undefined;

  visits.path.add(fn);
  for (const caller of callsOf(fn, model)) {
    const problem = problemOnWayTo(caller, model, visits, isInsideHook || isOwner);
    if (problem) return problem;
  }
  visits.path.delete(fn);
  visits.done.add(fn);
  return undefined;
}

function callsOf(fn: AnyFunction, model: SemanticModel): CallExpression[] {
  const name = fn.parent.type === "VariableDeclarator" ? fn.parent.id : fn.id;
  return (name && model.bindingOf(name))?.references.flatMap(({ identifier }) => callOf(identifier) ?? []) ?? [];
}

function isConditional(call: Node, fn: AnyFunction): boolean {
  for (let child = call, parent = call.parent; parent && parent !== fn; child = parent, parent = parent.parent) {
    switch (parent.type) {
      case "IfStatement":
      case "ConditionalExpression":
        if (child !== parent.test) return true;
        break;
      case "LogicalExpression":
        if (child === parent.right) return true;
        break;
      case "AssignmentPattern":
        if (child === parent.right && parent.parent !== fn) return true;
        break;
      case "TryStatement":
        if (child !== parent.finalizer) return true;
        break;
      case "SwitchStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "WhileStatement":
      case "DoWhileStatement":
        return true;
    }
  }
  return false;
}

function isComponentOrHook(fn: AnyFunction): boolean {
  if (fn.type === "FunctionDeclaration") return isHookFunction(fn) || isComponentFunction(fn);
  const holder = outermostWrapper(fn).parent ?? undefined;
  if (holder?.type === "CallExpression") return isMemoOrForwardRef(holder);
  const name = holder?.type === "VariableDeclarator" ? dottedName(holder.id) : holder && keyName(holder);
  return isComponentName(name) || (isCustomHookName(name) && (holder?.type !== "Property" || holder.method));
}

function isInComponentOrHook(fn: AnyFunction): boolean {
  const outer = enclosingFunction(fn);
  return outer !== undefined && (isComponentOrHook(outer) || isInComponentOrHook(outer));
}

/** Whether the callee is a name or a chain of names, other than a test framework's `useFakeTimers` and the like. */
function hasPlainCallee({ callee }: CallExpression): boolean {
  if (callee.type !== "MemberExpression") return true;
  const object = dottedName(callee.object);
  return !callee.computed && object !== undefined && object !== "jest" && object !== "vi";
}
