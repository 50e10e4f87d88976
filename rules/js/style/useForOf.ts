import { contains, declareLintRule } from "ecotone";
import {
  isAssignmentTarget,
  isIdentifier,
  isSameNode,
  memberName,
  type Node,
  numberValue,
  semantic,
  skipChain,
} from "ecotone/js";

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
    const [counter, extra] = init.declarations;
    const bound = skipChain(test.right);
    if (!counter || extra || numberValue(counter.init) !== 0 || !isIdentifier(counter.id)) return;
    if (!isIdentifier(test.left, counter.id.name) || !addsOne(update, counter.id.name)) return;
    if (bound.type !== "MemberExpression" || memberName(bound) !== "length") return;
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
  if (operator === "+=") return numberValue(right) === 1;
  return (
    operator === "=" &&
    right.type === "BinaryExpression" &&
    right.operator === "+" &&
    isIdentifier(right.left, name) &&
    numberValue(right.right) === 1
  );
}

function readsElement(index: Node, list: Node): boolean {
  const access = index.parent;
  if (access?.type !== "MemberExpression" || access.property !== index || list.type === "ThisExpression") return false;
  const isDeleted = access.parent.type === "UnaryExpression" && access.parent.operator === "delete";
  return !isDeleted && !isAssignmentTarget(access) && isSameNode(access.object, list);
}
