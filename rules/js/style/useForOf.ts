import { contains, declareLintRule } from "ecotone";
import { isAssignmentTarget, isIdentifier, isOfType, isSameNode, type Node, semantic, skipChain } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Use `for…of` when the index only reads the elements.
 *
 * There is then no counter or bound to get wrong.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (let at = 0; at < guests.length; at++) greet(guests[at]);
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (const guest of guests) greet(guest);
 * ```
 */
export default declareLintRule({
  name: "useForOf",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-for-of" }],
  query: semantic("ForStatement"),

  run({ node: { init, test, update, body }, model }) {
    if (init?.type !== "VariableDeclaration" || test?.type !== "BinaryExpression" || test.operator !== "<" || !update)
      return;
    // As in Biome, a body such as a bare `if` or another loop is passed over.
    if (!isOfType(body, "BlockStatement", "ExpressionStatement")) return;
    if ([test, test.left, test.right, update].some(isHiddenByParentheses)) return;
    const [counter, extra] = init.declarations;
    const bound = skipChain(test.right);
    if (extra || !isIdentifier(counter?.id) || !isWritten(counter.init, "0")) return;
    if (!isIdentifier(test.left, counter.id.name) || !addsOne(update, counter.id.name)) return;
    if (bound.type !== "MemberExpression" || bound.computed || !isIdentifier(bound.property, "length")) return;
    return model
      .bindingOf(counter.id)
      ?.references.every(
        ({ identifier }) =>
          contains(test, identifier) ||
          contains(update, identifier) ||
          (contains(body, identifier) && readsElement(identifier, bound.object)),
      );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This loop uses its index only to read the elements.",
    why: "`for…of` has no counter or bound to get wrong.",
    help: "Use `for…of`.",
  }),
});

function addsOne(update: Node, name: string): boolean {
  if (update.type === "UpdateExpression") return update.operator === "++" && isIdentifier(update.argument, name);
  if (update.type !== "AssignmentExpression" || !isIdentifier(update.left, name)) return false;
  const { operator, right } = update;
  if (operator === "+=") return isWritten(right, "1");
  return (
    operator === "=" &&
    right.type === "BinaryExpression" &&
    right.operator === "+" &&
    isIdentifier(right.left, name) &&
    isWritten(right.right, "1")
  );
}

function isWritten(node: Node | null, digit: string): boolean {
  return node?.type === "Literal" && node.raw === digit && !isHiddenByParentheses(node);
}

function readsElement(index: Node, list: Node): boolean {
  const access = index.parent;
  if (access?.type !== "MemberExpression" || access.property !== index || list.type === "ThisExpression") return false;
  if (isHiddenByParentheses(index) || isHiddenByParentheses(access.object) !== isHiddenByParentheses(list))
    return false;
  const { parent } = access.parent.type === "ChainExpression" ? access.parent : access;
  const isDeleted = parent.type === "UnaryExpression" && parent.operator === "delete";
  return (
    !isDeleted && !isAssignmentTarget(access) && access.object.type === list.type && isSameNode(access.object, list)
  );
}
