import { type Edits, insertBefore } from "ecotone";
import {
  isOfType,
  isParenthesized,
  isSameNode,
  type JsFile,
  type Node,
  type NodeOf,
  skipChain,
  tokenFrom,
  withParentheses,
} from "ecotone/js";

/** A member access or a call. */
export type Link = NodeOf<"MemberExpression" | "CallExpression">;

/** `a.b(c).d` as its root, `a`, and the links that follow it, in order. */
export interface Chain {
  readonly root: Node;
  readonly links: readonly Link[];
}

export function chainOf(node: Node): Chain {
  const links: Link[] = [];
  let root: Node = skipChain(node);
  while (root.type === "MemberExpression" || root.type === "CallExpression") {
    links.push(root);
    root = baseOf(root);
  }
  return { root, links: links.reverse() };
}

function baseOf(link: Link): Node {
  return link.type === "MemberExpression" ? link.object : link.callee;
}

/** Whether `chain` is `start`, or goes on from it. `?.` and `.` count as the same. */
export function startsWith(chain: Chain, start: Chain): boolean {
  if (start.links.length === 0 && start.root.type !== "Identifier") return false;
  if (!isSameNode(chain.root, start.root) || gainsParentheses(start.root, chain.root)) return false;
  return start.links.every((link, index) => {
    const other = chain.links[index];
    return other !== undefined && isSameLink(link, other) && !gainsParentheses(link, other);
  });
}

/** Parentheses around the repeated part alone often carry a JSDoc cast, so it is not the same. */
function gainsParentheses(part: Node, repeated: Node): boolean {
  return isParenthesized(repeated) && !isParenthesized(part);
}

function isSameLink(link: Link, other: Link): boolean {
  if (link.type === "CallExpression") {
    if (other.type !== "CallExpression" || other.arguments.length !== link.arguments.length) return false;
    return link.arguments.every((argument, index) => isSameNode(argument, other.arguments[index] as Node));
  }
  if (other.type !== "MemberExpression" || other.computed !== link.computed) return false;
  return (
    isOfType(link.property, "Identifier", "PrivateIdentifier", "Literal") && isSameNode(link.property, other.property)
  );
}

/** Turns `.b`, `[b]` or `(b)` into its optional form. */
export function makeOptional(link: Link, file: JsFile): Edits {
  const token = !link.optional && tokenFrom(file, withParentheses(baseOf(link)).end);
  return token && insertBefore(token, token.text === "." ? "?" : "?.");
}
