import { contains, declareLintRule, remove, replace } from "ecotone";
import {
  type AnyFunction,
  asMethodCall,
  fileOf,
  hasSideEffects,
  isFunction,
  methodCall,
  type Node,
  numberValue,
  quote,
  returnedExpressions,
  semanticModel,
  unwrap,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { keepingComments } from "../shared/kept-comments.js";
import { definesMember, isReceiverOfKind } from "../shared/receivers.js";
import { shapesOf } from "../shared/value-shapes.js";

/**
 * Use `flatMap()` rather than `map()` followed by `flat()`.
 *
 * It does both in one step, with no array in between.
 *
 * There is no fix where the file shows that the receiver is not an array. The fix is unsafe where the file defines such
 * methods itself and the receiver may have them, and where the callback could change an array that it has already
 * returned. In TypeScript it is also unsafe with type arguments, or a callback whose results may differ in type, which
 * `flatMap()` rejects.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const tags = posts.map((post) => post.tags).flat();
 * ```
 *
 * ### Valid
 *
 * ```js
 * const tags = posts.flatMap((post) => post.tags);
 * ```
 */
export default declareLintRule({
  name: "useFlatMap",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-array-flat-map" }],
  query: methodCall("flat"),

  run({ node }) {
    const [depth, ...others] = node.arguments;
    if (others.length > 0 || (depth && numberValue(depth) !== 1)) return;
    const map = asMethodCall(node.callee.object, "map");
    return map?.arguments.length === 1 && !isHiddenByParentheses(node.callee.object) && map;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This maps an array and then flattens it.",
    why: "`flatMap()` does both without an array in between.",
    help: "Use `flatMap()`.",
  }),

  action({ node, file }, map) {
    const {
      callee,
      end,
      arguments: [callback],
    } = map;
    const isArray = isReceiverOfKind(callee.object, "array");
    if (isArray === false) return;
    const results = isFunction(callback) ? returnedExpressions(callback).flatMap(branchesOf) : [];
    return {
      message: "Use `flatMap()`.",
      edits: [
        replace(callee.property, callee.computed ? quote(file, "flatMap") : "flatMap"),
        keepingComments(file, remove({ start: end, end: node.end })),
      ],
      unsafe:
        (!isArray && definesMember(node, "map", "flatMap")) ||
        (isFunction(callback) && results.some((result) => mayChangeLater(result, callback))) ||
        (file.dialect.isTypeScript && (Boolean(map.typeArguments ?? node.typeArguments) || mayDifferInType(results))),
    };
  },
});

function branchesOf(node: Node): Node[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(branchesOf);
  return node.type === "LogicalExpression" ? [node.left, node.right].flatMap(branchesOf) : [node];
}

/** `flat()` reads the results after the last call of the callback, and `flatMap()` reads each one at once. */
function mayChangeLater(result: Node, callback: AnyFunction): boolean {
  if (!hasSideEffects(callback.body)) return false;
  let root = unwrap(result);
  while (root.type === "MemberExpression" || root.type === "AssignmentExpression")
    root = unwrap(root.type === "MemberExpression" ? root.object : root.left);
  const variable = fileOf(root).get(semanticModel).bindingOf(root);
  return root.type === "ThisExpression" || (variable !== undefined && !contains(callback, variable.identifier));
}

/** An empty array goes with any other. */
function mayDifferInType(results: readonly Node[]): boolean {
  const filled = results.filter((each) => each.type !== "ArrayExpression" || each.elements.length > 0);
  return filled.length > 1 || filled.some((each) => shapesOf(each).filter(({ kind }) => kind !== "nullish").length > 1);
}
