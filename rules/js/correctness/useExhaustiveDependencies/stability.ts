import { contains } from "ecotone";
import {
  type AnyFunction,
  type Binding,
  type Identifier,
  isFunction,
  keyName,
  memberName,
  type Node,
  type SemanticModel,
  unwrap,
} from "ecotone/js";
import { type HookSignature, hasStableResult } from "./hooks.js";

/** Decides which of a component's variables keep their identity from one render to the next. */
export interface Stability {
  readonly component: AnyFunction;
  readonly model: SemanticModel;
  readonly hooks: readonly HookSignature[];
}

/** Bounds the work where variables are defined by each other. */
const MAX_ALIASES = 32;

/** Whether the variable, or the given member of it, never changes between renders. */
export function isStable(context: Stability, variable: Binding, member?: string, depth = 0): boolean {
  if (!contains(context.component, variable.scope) || variable.scope.kind === "functionName") return true;
  if (variable.kind === "class" || variable.kind === "enum") return true;
  const { node, identifier } = variable;
  if (node.type !== "VariableDeclarator" || !node.init || depth > MAX_ALIASES) return false;

  const value = resultOf(node.init);
  if (variable.kind !== "const" && (variable.isReassigned || value.type !== "CallExpression")) return false;
  if (node.id === identifier) return isStableValue(context, value, member, depth);
  const key = member === undefined ? keyIn(node.id, identifier) : undefined;
  return key !== undefined && isStableValue(context, value, key, depth);
}

function isStableValue(context: Stability, wrapped: Node, member: string | undefined, depth: number): boolean {
  const node = resultOf(wrapped);
  if (node.type === "CallExpression") return hasStableResult(node, member, context.hooks);
  if (node.type === "Identifier") {
    const variable = context.model.bindingOf(node);
    return !variable || isStable(context, variable, member, depth + 1);
  }
  // One member of something stable counts as stable. Deeper ones are too likely to be mutated.
  if (node.type === "MemberExpression" && member === undefined) {
    const key = memberName(node);
    if (key !== undefined) return isStableValue(context, node.object, key, depth);
  }
  return !isFreshObject(node) && context.model.referencesIn(node).length === 0;
}

/** Whether a variable of the component holds a function, object or array that each render creates anew. */
export function isRecreated({ kind, node, identifier }: Binding): boolean {
  if (kind === "function") return true;
  if (identifier.parent.type === "RestElement") return !isFunction(identifier.parent.parent);
  return node.type === "VariableDeclarator" && node.id === identifier && node.init !== null && isFreshObject(node.init);
}

function isFreshObject(node: Node): boolean {
  return isFunction(node) || node.type === "ObjectExpression" || node.type === "ArrayExpression";
}

function resultOf(wrapped: Node): Node {
  const node = unwrap(wrapped);
  return node.type === "SequenceExpression" ? resultOf(node.expressions.at(-1) as Node) : node;
}

/** The index or key that `identifier` takes from `pattern`, when it stands directly in it. */
function keyIn(pattern: Node, identifier: Identifier): string | undefined {
  const item: Node = identifier.parent.type === "AssignmentPattern" ? identifier.parent : identifier;
  if (pattern.type === "ArrayPattern" && item.parent === pattern)
    return String((pattern.elements as readonly unknown[]).indexOf(item));
  const entry = item.parent;
  if (pattern.type !== "ObjectPattern" || entry?.parent !== pattern) return undefined;
  return entry.type === "RestElement" ? "..." : keyName(entry);
}
