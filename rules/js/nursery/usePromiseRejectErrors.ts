import { declareLintRule } from "ecotone";
import {
  type CallExpression,
  callOf,
  isFunction,
  isIdentifier,
  memberName,
  type Node,
  type NodeOf,
  type SemanticModel,
  skipChain,
  type Types,
  typed,
  unwrap,
} from "ecotone/js";
import { usePromiseRejectErrorsOptions } from "../../../rule-options/generated.js";
import { valueOfType } from "../shared/described-values.js";
import { passesForError } from "../shared/error-values.js";
import { isPromiseClass } from "../shared/promises.js";
import { matchesSpecifier } from "../shared/type-specifiers.js";

/**
 * Require a promise to be rejected with an `Error`.
 *
 * Only an error records where it came from, and handlers expect its `message`. The rule looks at `Promise.reject`, and
 * at calls of the second parameter of the function that `new Promise` is given.
 *
 * What is plainly no error is reported as in Biome, whatever type is asserted for it. For any other reason its type
 * decides, as in typescript-eslint. In TypeScript that includes `any` and `unknown`, which Biome lets pass; to do the
 * same, set `allowThrowingAny` and `allowThrowingUnknown`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const order = Promise.reject("sold out");
 * ```
 *
 * ```ts,expect_diagnostic
 * function refuse(status: number) {
 *   return new Promise((_, fail) => fail(status));
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * const order = Promise.reject(new RangeError("sold out"));
 * ```
 */
export default declareLintRule({
  name: "usePromiseRejectErrors",
  version: "next",
  severity: "warn",
  sources: [
    { tool: "eslint", rule: "@typescript-eslint/prefer-promise-reject-errors" },
    { tool: "eslint", rule: "prefer-promise-reject-errors" },
  ],
  options: usePromiseRejectErrorsOptions,
  query: typed("CallExpression", "NewExpression"),

  run({ node, file, model, types, options }) {
    const callee = skipChain(node.callee);
    const isStatic = node.type === "CallExpression" && callee.type === "MemberExpression";
    const rejections = isStatic ? (memberName(callee) === "reject" ? [node] : []) : rejectionsInExecutor(node, model);
    if (rejections.length === 0 || !isPromiseClass(isStatic ? callee.object : callee, types)) return;
    const allowances = file.dialect.isTypeScript ? options : { allowThrowingAny: true, allowThrowingUnknown: true };
    return rejections.filter(({ arguments: [reason] }) => {
      if (!reason) return !options.allowEmptyReject;
      if (options.allow.length > 0 && matchesSpecifier(types.typeOf(reason), options.allow, types)) return false;
      return isPlainlyNoError(reason) || !passesForError(reason, types, allowances);
    });
  },

  diagnostic: ({ types }, call) => ({
    at: call,
    message: `This rejects a promise with ${describe(call.arguments[0], types)}.`,
    why: "Only an error has a stack trace, and handlers expect its `message`.",
    help: "Reject with an `Error`. Another value can go into its `cause`.",
  }),
});

function rejectionsInExecutor(
  node: NodeOf<"CallExpression" | "NewExpression">,
  model: SemanticModel,
): CallExpression[] {
  const [executor] = node.arguments;
  if (node.type !== "NewExpression" || !isFunction(executor)) return [];
  const reject = executor.params.filter((parameter) => !isIdentifier(parameter, "this"))[1];
  const binding = reject && model.bindingOf(reject);
  return binding?.reads.flatMap(({ identifier }) => callOf(identifier) ?? []) ?? [];
}

function isPlainlyNoError(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  switch (node.type) {
    case "Literal":
    case "TemplateLiteral":
    case "ObjectExpression":
    case "ArrayExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
    case "BinaryExpression":
    case "UnaryExpression":
    case "UpdateExpression":
      return true;
    case "Identifier":
      return node.name === "undefined";
    case "AssignmentExpression":
      if (node.operator === "||=" || node.operator === "??=") return false;
      return (node.operator !== "=" && node.operator !== "&&=") || isPlainlyNoError(node.right);
    case "SequenceExpression":
      return node.expressions.slice(-1).every(isPlainlyNoError);
    case "LogicalExpression":
      return (node.operator === "&&" || isPlainlyNoError(node.left)) && isPlainlyNoError(node.right);
    case "ConditionalExpression":
      return isPlainlyNoError(node.consequent) && isPlainlyNoError(node.alternate);
    default:
      return false;
  }
}

function describe(reason: Node | undefined, types: Types): string {
  if (!reason) return "no reason";
  return isPlainlyNoError(reason) ? "something other than an error" : valueOfType(reason, types);
}
