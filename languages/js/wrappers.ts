import type { NodeOf } from "./file.js";
import type { Expression, Node } from "./nodes.generated.js";

/** A node around an expression that leaves its value as it is. */
export type Wrapper = NodeOf<
  "ChainExpression" | "TSAsExpression" | "TSSatisfiesExpression" | "TSNonNullExpression" | "TSTypeAssertion"
>;

/** Whether `node` is a `Wrapper`, which `unwrap` looks through. */
export function isWrapper(node: Node | null | undefined): node is Wrapper {
  const type = node?.type;
  return (
    type === "ChainExpression" ||
    type === "TSAsExpression" ||
    type === "TSNonNullExpression" ||
    type === "TSSatisfiesExpression" ||
    type === "TSTypeAssertion"
  );
}

/** The expression inside any `as`, `satisfies`, `!`, `<T>` and `ChainExpression` around it. */
export function unwrap<Given extends Node>(node: Given): Given | Expression {
  let inner: Given | Expression = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The reverse of `unwrap`: its `parent` is what really uses the value of `node`. */
export function outermostWrapper(node: Node): Node {
  let outer = node;
  while (isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return outer;
}

/** The member access or call inside the `ChainExpression` that the tree puts around `a?.b`; any other node itself. */
export function skipChain<Given extends Node>(node: Given): Given | Expression {
  return node.type === "ChainExpression" ? node.expression : node;
}
