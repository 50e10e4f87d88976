import { groupBy } from "../../analyzer/grouping.js";
import { defineService } from "../../analyzer/service.js";
import { fileOf, type JsFile, type NodeOf, type NodeType } from "./file.js";
import { dottedName, keyName } from "./names.js";
import type { Expression, Node } from "./nodes.generated.js";
import { outermostWrapper } from "./wrappers.js";

/** A function with a body. A method's is the `value` of its definition. */
export type AnyFunction = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;

/** Whether `node` is a function declaration, a function expression or an arrow function. */
export function isFunction(node: Node | null | undefined): node is AnyFunction {
  const type = node?.type;
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}

/** The nearest function around `node`. */
export function enclosingFunction(node: Node): AnyFunction | undefined {
  let ancestor = node.parent;
  while (ancestor && !isFunction(ancestor)) ancestor = ancestor.parent;
  return ancestor ?? undefined;
}

/** The method, getter, setter or constructor, of a class or an object, whose function this is. */
export function methodOf(fn: Node): NodeOf<"MethodDefinition" | "Property"> | undefined {
  const { parent } = fn;
  if (parent?.type === "MethodDefinition") return parent.value === fn ? parent : undefined;
  return parent?.type === "Property" && parent.value === fn && (parent.method || parent.kind !== "init")
    ? parent
    : undefined;
}

/** What decides `this` at `node`: a function that is not an arrow, a class field, a static block, or the program. */
export function thisOwner(node: Node): Node {
  let child = node;
  for (let owner = node.parent; owner; child = owner, owner = owner.parent) {
    if (owner.type === "FunctionExpression" || owner.type === "FunctionDeclaration") return owner;
    if (owner.type === "StaticBlock") return owner;
    if ((owner.type === "PropertyDefinition" || owner.type === "AccessorProperty") && owner.value === child)
      return owner;
  }
  return child;
}

const nodesByFunction = defineService(function nodesByFunction(_file: JsFile) {
  return new Map<NodeType, Map<Node | undefined, Node[]>>();
});

/** The nodes of one type that belong to `fn` itself, not to a function inside it, in source order. */
export function ownNodes<Type extends NodeType>(fn: AnyFunction, type: Type): readonly NodeOf<Type>[] {
  const file = fileOf(fn);
  const indexes = file.get(nodesByFunction);
  let index = indexes.get(type);
  if (!index) {
    index = groupBy<Node, Node | undefined>(file.nodes(type), enclosingFunction);
    indexes.set(type, index);
  }
  return (index.get(fn) ?? []) as NodeOf<Type>[];
}

/** The expressions that `fn` returns: an arrow's expression body, or the argument of each of its `return`s. */
export function returnedExpressions(fn: AnyFunction): Expression[] {
  if (fn.body && fn.body.type !== "BlockStatement") return [fn.body];
  return ownNodes(fn, "ReturnStatement").flatMap(({ argument }) => argument ?? []);
}

/** The name of a function or class: its own, or else that of the variable, property or method that it is given to. */
export function inferredName(node: Node): string | undefined {
  if ("id" in node && node.id?.type === "Identifier") return node.id.name;
  const value = outermostWrapper(node);
  const { parent } = value;
  switch (parent?.type) {
    case "VariableDeclarator":
      return dottedName(parent.id);
    case "AssignmentExpression":
    case "AssignmentPattern":
      return dottedName(parent.left)?.split(".").at(-1);
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition":
      return parent.value === value ? keyName(parent) : undefined;
    default:
      return undefined;
  }
}
