import { declareLintRule } from "ecotone";
import { callReceiving, dottedName, isFunction, isOfType, methodCall, type Node } from "ecotone/js";

/**
 * Disallow copying the accumulator in each step of `reduce`.
 *
 * Every step then copies all that the earlier ones built, so the time grows with the square of the input.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const byId = users.reduce((index, user) => ({ ...index, [user.id]: user }), {});
 * ```
 *
 * ### Valid
 *
 * ```js
 * const byId = Object.fromEntries(users.map((user) => [user.id, user]));
 * ```
 */
export default declareLintRule({
  name: "noAccumulatingSpread",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  query: methodCall("reduce", "reduceRight"),

  run({ node, model }) {
    const [callback] = node.arguments;
    if (!isFunction(callback) || callback.params.length < 2 || node.arguments.length > 2) return;
    const [first] = callback.params;
    const accumulator = first && model.bindingOf(first.type === "AssignmentPattern" ? first.left : first);
    return accumulator?.references.flatMap(({ identifier }) => copyOf(identifier) ?? []);
  },

  diagnostic: (_ctx, copy) => ({
    at: copy,
    message: "This copies the accumulator in every step.",
    why: "The time taken grows with the square of the number of items.",
    help: "Add to the accumulator in place, and return it.",
  }),
});

function copyOf(use: Node): Node | undefined {
  if (use.parent?.type === "SpreadElement") return use.parent;
  const call = callReceiving(use);
  return call?.arguments[1] === use &&
    isOfType(call.arguments[0], "ObjectExpression", "ArrayExpression", "NewExpression") &&
    dottedName(call.callee) === "Object.assign"
    ? call
    : undefined;
}
