import { declareLintRule } from "ecotone";
import {
  type AnyFunction,
  ast,
  dottedName,
  enclosingFunction,
  isFunction,
  isOfType,
  type JsFile,
  methodOf,
  type Node,
} from "ecotone/js";
import { removeStatementOrBranch } from "../shared/statement-removal.js";
import { isTypeChecked } from "../shared/type-checked.js";
import { returningFunctions } from "../shared/value-returns.js";

/**
 * Disallow a bare `return` where the function ends anyway.
 *
 * It suggests that some code is skipped.
 *
 * The fix is unsafe where TypeScript may ask for the `return`: in a getter, in a function that returns a value
 * elsewhere, and in one whose declared return type is not `void`, `undefined` or `any`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function close(till) {
 *   till.lock();
 *   return;
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function close(till) {
 *   if (till.isLocked) return;
 *   till.lock();
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessReturn",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-useless-return" }],
  query: ast("ReturnStatement"),

  run: ({ node }) => node.argument === null && endsFunction(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `return` skips nothing.",
    why: "The function ends here anyway.",
  }),

  action({ node, file }) {
    const fn = enclosingFunction(node);
    const unsafe = fn && file.get(isTypeChecked) && promisesValue(fn, file);
    return { message: "Remove it.", edits: removeStatementOrBranch(node), unsafe };
  },
});

function endsFunction(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "BlockStatement":
      return parent.body.at(-1) === node && endsFunction(parent);
    case "TryStatement":
      return parent.finalizer !== node && endsFunction(parent);
    case "IfStatement":
    case "LabeledStatement":
    case "CatchClause":
      return endsFunction(parent);
    default:
      return isFunction(parent);
  }
}

function promisesValue(fn: AnyFunction, file: JsFile): boolean {
  if (methodOf(fn)?.kind === "get") return true;
  return fn.returnType ? !needsNoReturn(fn.returnType.typeAnnotation) : file.get(returningFunctions).any.has(fn);
}

function needsNoReturn(type: Node | undefined): boolean {
  if (type?.type === "TSTypeReference")
    return dottedName(type.typeName) === "Promise" && needsNoReturn(type.typeArguments?.params[0]);
  if (type?.type === "TSUnionType") return type.types.some((each) => each.type === "TSVoidKeyword");
  if (type?.type === "TSTypePredicate") return type.asserts;
  return isOfType(type, "TSVoidKeyword", "TSUndefinedKeyword", "TSAnyKeyword");
}
