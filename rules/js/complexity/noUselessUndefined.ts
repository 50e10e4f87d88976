import { declareLintRule, remove } from "ecotone";
import {
  ancestors,
  enclosingFunction,
  globalUse,
  isOfType,
  isParenthesized,
  type Node,
  tokenBefore,
  tokenUpTo,
} from "ecotone/js";
import { isLoop } from "../shared/jumps.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow `undefined` where leaving it out means the same.
 *
 * A new variable, a missing argument, and a bare `return` or `yield` all give `undefined` already. `return undefined`
 * is allowed in a function whose declared return type is neither `void` nor `undefined`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * let coupon = undefined;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * let coupon;
 * ```
 */
export default declareLintRule({
  name: "noUselessUndefined",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/no-useless-undefined" }],
  query: globalUse("undefined"),

  run: ({ node }) => node.type === "Identifier" && isUseless(node) && !isParenthesized(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `undefined` is not needed.",
    why: "It is what the code gives without it.",
    help: "Remove it.",
  }),

  action({ node, file }) {
    const { parent } = node;
    // A `var` is reset by its initializer each time a loop comes round.
    if (parent.type === "VariableDeclarator" && parent.parent.kind === "var" && [...ancestors(parent)].some(isLoop))
      return;
    const last = tokenBefore(node);
    const kept = last?.text === "=" ? tokenUpTo(file, last.start) : last;
    if (!kept) return;
    const removed = { start: kept.end, end: node.end };
    // Without its default, TypeScript would require the argument.
    const unsafe =
      file.dialect.isTypeScript &&
      parent.type === "AssignmentPattern" &&
      !isOfType(parent.parent, "Property", "ArrayPattern");
    return { message: "Remove it.", edits: keepingComments(file, remove(removed)), unsafe };
  },
});

function isUseless(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "VariableDeclarator": {
      const { kind, parent: holder } = parent.parent;
      return (
        (kind === "let" || kind === "var") &&
        parent.id.type === "Identifier" &&
        !isOfType(holder, "ExportNamedDeclaration", "ForStatement")
      );
    }
    case "AssignmentPattern":
      return (
        parent.right === node && (parent.parent.type !== "Property" || parent.parent.shorthand) && isDeclaring(parent)
      );
    case "YieldExpression":
      return !parent.delegate;
    case "ReturnStatement": {
      const type = enclosingFunction(parent)?.returnType?.typeAnnotation;
      return !type || isOfType(type, "TSVoidKeyword", "TSUndefinedKeyword");
    }
    default:
      return false;
  }
}

function isDeclaring(pattern: Node): boolean {
  let holder = pattern.parent;
  while (isOfType(holder, "Property", "ObjectPattern", "ArrayPattern", "AssignmentPattern", "RestElement"))
    holder = holder.parent;
  return !isOfType(holder, "AssignmentExpression", "ForOfStatement", "ForInStatement");
}
