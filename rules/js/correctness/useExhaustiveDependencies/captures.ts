import { contains } from "ecotone";
import {
  type AnyFunction,
  type Binding,
  type CallExpression,
  isAssignmentTarget,
  isFunction,
  memberName,
  type Node,
  outermostWrapper,
  type SemanticModel,
  unwrap,
} from "ecotone/js";
import { isStable, type Stability } from "./stability.js";

/** A variable, with the members that are read from it, on which a hook's callback depends. */
export interface Capture {
  readonly node: Node;
  readonly variable: Binding;
  readonly path: readonly string[];
}

/** What the callback reads from its component and that can change between renders. */
export function capturesOf(context: Stability, call: CallExpression, callback: Node): Capture[] {
  const { model } = context;
  const fn = functionOf(callback, model);
  const references = fn ? model.capturesOf(fn) : [model.referenceOf(callback)];

  return references.flatMap((reference) => {
    const variable = reference?.binding;
    if (!variable || reference.isWrite || reference.isTypeOnly || variable.node === fn) return [];
    // A callback may call itself through the variable that receives the hook's result.
    if (isReceiverOf(variable, call) && contains(call, reference)) return [];
    if (isStable(context, variable)) return [];

    const node = withMembers(reference.identifier);
    const path = pathOf(node) ?? [variable.name];
    return isStable(context, variable, path[1]) ? [] : { node, variable, path };
  });
}

/** The function that the argument is, or that the variable in it is declared as. */
export function functionOf(callback: Node, model: SemanticModel): AnyFunction | undefined {
  const declaration = model.bindingOf(callback);
  if (declaration?.kind === "parameter") return undefined;
  const holder = declaration?.node ?? callback;
  const value = holder.type === "VariableDeclarator" ? holder.init && unwrap(holder.init) : holder;
  return isFunction(value) ? value : undefined;
}

/** The names along `a.b["c"]`. A member that is computed at run time is left out at the end, and `?` elsewhere. */
export function pathOf(wrapped: Node): string[] | undefined {
  const names: (string | undefined)[] = [];
  let node = unwrap(wrapped);
  for (; node.type === "MemberExpression"; node = unwrap(node.object)) {
    const name = memberName(node);
    if (name !== undefined || names.length > 0) names.unshift(name);
  }
  return node.type === "Identifier" ? [node.name, ...names.map((name) => name ?? "?")] : undefined;
}

/** Whether `path` is `prefix`, or a member of it at any depth. */
export function isWithin(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((name, index) => name === path[index]);
}

function isReceiverOf({ node, identifier }: Binding, call: Node): boolean {
  return node.type === "VariableDeclarator" && node.id === identifier && contains(node, call);
}

/** The longest chain of static members that is read from `start`. */
function withMembers(start: Node): Node {
  let node = start;
  for (;;) {
    const member = outermostWrapper(node).parent;
    if (!member || memberName(member) === undefined || isAssignmentTarget(member)) return node;
    node = member;
  }
}
