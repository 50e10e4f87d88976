import { calleeName, callReceiving } from "../calls.js";
import { fileOf, type NodeOf } from "../file.js";
import { type AnyFunction, inferredName, isFunction, methodOf } from "../functions.js";
import { dottedName } from "../names.js";
import type { Node, ObjectExpression } from "../nodes.generated.js";
import { originOf } from "../origins.js";
import { ancestors } from "../tree.js";
import { outermostWrapper } from "../wrappers.js";
import { isReactCall, reactApiName } from "./api.js";
import { reactSettings } from "./settings.js";

/** A React component, by the way in which it is written. */
export type Component = {
  /** Its own name, or that of the variable that holds it. */
  readonly name: string | undefined;
} & (
  | { readonly kind: "function"; readonly node: AnyFunction }
  | { readonly kind: "class"; readonly node: NodeOf<"ClassDeclaration" | "ClassExpression"> }
  | { readonly kind: "createClass"; readonly node: ObjectExpression }
);

/** Whether `name` is a component's by React's convention: it starts with a capital. */
export function isComponentName(name: string | undefined): boolean {
  return name !== undefined && /^\p{Lu}/u.test(name);
}

/**
 * The component that `node` is: a class that extends `Component` or `PureComponent`, the object given to
 * `createReactClass`, or a function that is named like a component or wrapped in `memo` or `forwardRef`.
 */
export function componentOf(node: Node): Component | undefined {
  if (isFunction(node)) return functionComponentOf(node);
  if (node.type === "ClassDeclaration" || node.type === "ClassExpression") {
    const base = node.superClass && (reactApiName(node.superClass) ?? dottedName(node.superClass));
    return base === "Component" || base === "PureComponent"
      ? { kind: "class", node, name: inferredName(node) }
      : undefined;
  }
  if (node.type !== "ObjectExpression") return undefined;
  const call = callReceiving(node);
  if (!call) return undefined;
  const isCreateClass =
    calleeName(call) === fileOf(node).get(reactSettings).createClass ||
    originOf(call.callee)?.source === "create-react-class" ||
    isReactCall(call, "createClass");
  return isCreateClass ? { kind: "createClass", node, name: inferredName(call) } : undefined;
}

function functionComponentOf(node: AnyFunction): Component | undefined {
  if (methodOf(node)) return undefined;
  let wrapped: Node = node;
  for (let call = wrapperOf(node); call; call = wrapperOf(call)) wrapped = call;
  const name = inferredName(node) ?? inferredName(wrapped);
  return wrapped !== node || isComponentName(name) ? { kind: "function", node, name } : undefined;
}

/** The `memo` or `forwardRef` call that takes `node` as its component. */
function wrapperOf(node: Node): Node | undefined {
  const argument = outermostWrapper(node);
  const call = callReceiving(argument);
  if (call?.arguments[0] !== argument) return undefined;
  const name = reactApiName(call.callee) ?? dottedName(call.callee);
  return name === "memo" || name === "forwardRef" ? call : undefined;
}

/** The nearest component around `node`. */
export function enclosingComponent(node: Node): Component | undefined {
  for (const ancestor of ancestors(node)) {
    const component = componentOf(ancestor);
    if (component) return component;
  }
  return undefined;
}
