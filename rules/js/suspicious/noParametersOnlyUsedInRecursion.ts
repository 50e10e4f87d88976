import { declareLintRule } from "ecotone";
import {
  type AnyFunction,
  binding,
  type CallExpression,
  callReceiving,
  isFunction,
  isIdentifier,
  keyName,
  memberName,
  methodOf,
  type Node,
  rename,
  type SemanticModel,
} from "ecotone/js";

/**
 * Disallow a parameter that is only passed on to the function itself.
 *
 * It looks used, but never bears on the result. A name that starts with `_` is allowed.
 *
 * The fix is unsafe because it only marks the parameter as unused, when a real use may be missing.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function depthOf(node, limit) {
 *   return node ? 1 + depthOf(node.parent, limit) : 0;
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function depthOf(node, limit) {
 *   return node && limit > 0 ? 1 + depthOf(node.parent, limit - 1) : 0;
 * }
 * ```
 */
export default declareLintRule({
  name: "noParametersOnlyUsedInRecursion",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  fixesLast: true,
  query: binding("parameter"),

  run({ node: { name, node: fn, identifier, references }, model }) {
    if (references.length === 0 || !isFunction(fn)) return;
    for (const reference of references) {
      const call = callTaking(reference.identifier);
      if (!call || !isRecursive(call, fn, model)) return;
    }
    const parameter = identifier.parent.type === "AssignmentPattern" ? identifier.parent : identifier;
    return parameter.parent === fn && !name.startsWith("_");
  },

  diagnostic: ({ node }) => ({
    at: node.identifier,
    message: `\`${node.name}\` is only passed on to the same function.`,
    why: "Its value never has an effect.",
    help: "Use it, or remove it.",
  }),

  action: ({ node }) => ({ message: `Rename it to \`_${node.name}\`.`, edits: rename(node, `_${node.name}`) }),
});

/** The call that gets `node` as an argument, or as an operand of one. */
function callTaking(node: Node): CallExpression | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case "BinaryExpression":
    case "LogicalExpression":
    case "UnaryExpression":
    case "ConditionalExpression":
    case "ChainExpression":
      return callTaking(parent);
    case "MemberExpression":
      return parent.computed ? undefined : callTaking(parent);
    default:
      return callReceiving(node);
  }
}

function isRecursive({ callee }: CallExpression, fn: AnyFunction, model: SemanticModel): boolean {
  const method = methodOf(fn);
  if (method)
    return (
      callee.type === "MemberExpression" &&
      callee.object.type === "ThisExpression" &&
      memberName(callee) === (keyName(method) ?? null)
    );
  if (callee.type !== "Identifier") return false;
  const name = fn.id ?? (fn.type === "ArrowFunctionExpression" ? variableGiven(fn) : undefined);
  return isIdentifier(name, callee.name) && model.bindingOf(name) === model.bindingOf(callee);
}

function variableGiven({ parent }: Node): Node | undefined {
  if (parent?.type === "VariableDeclarator") return parent.id;
  return parent?.type === "AssignmentExpression" ? parent.left : undefined;
}
