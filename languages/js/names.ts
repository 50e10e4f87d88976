import { stringValue } from "./literals.js";
import type { Identifier, Node } from "./nodes.generated.js";
import { skipChain } from "./wrappers.js";

/** Whether `node` is an identifier, and with `name`, whether it is that one. */
export function isIdentifier<Name extends string>(
  node: Node | null | undefined,
  name?: Name,
): node is Identifier & { readonly name: Name } {
  return node?.type === "Identifier" && (name === undefined || node.name === name);
}

/** The member that `a.b`, `a?.b`, `a["b"]` or `a.#b` reads. `undefined` for any other node, or a dynamic member. */
export function memberName(node: Node | null | undefined): string | undefined {
  const member = node && skipChain(node);
  return member?.type === "MemberExpression" ? nameOf(member.property, member.computed) : undefined;
}

/** The name of a property, class member, signature or enum member, unless it is dynamic or the node has none. */
export function keyName(node: Node): string | undefined {
  if (node.type === "TSEnumMember") return nameOf(node.id, node.computed);
  return "key" in node ? nameOf(node.key, "computed" in node && node.computed) : undefined;
}

function nameOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Identifier") return isComputed ? undefined : key.name;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Literal" ? String(key.value) : stringValue(key);
}

/** `a.b.c` for a name with static members, in an expression, a type or a JSX tag. It may start with `this`. */
export function dottedName(node: Node): string | undefined {
  switch (node.type) {
    case "Identifier":
    case "JSXIdentifier":
      return node.name;
    case "ThisExpression":
      return "this";
    case "ChainExpression":
      return dottedName(node.expression);
    case "MetaProperty":
      return `${node.meta.name}.${node.property.name}`;
    case "MemberExpression":
      return join(node.object, memberName(node));
    case "JSXMemberExpression":
      return join(node.object, node.property.name);
    case "TSQualifiedName":
      return join(node.left, node.right.name);
    default:
      return undefined;
  }
}

function join(object: Node, member: string | undefined): string | undefined {
  const start = member === undefined ? undefined : dottedName(object);
  return start && `${start}.${member}`;
}

/** Whether `text` can follow a dot, or stand unquoted as a key. Reserved words can. */
export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}
