import { declareLintRule } from "ecotone";
import { asMethodCall, isFunction, memberName, type Node, type SemanticModel, type Types, typed } from "ecotone/js";
import { noNonErrorThrowOptions } from "../../../rule-options/generated.js";
import { valueOfType } from "../shared/described-values.js";
import { passesForError } from "../shared/error-values.js";
import { matchesSpecifier } from "../shared/type-specifiers.js";

/**
 * Disallow throwing a value whose type is not `Error`.
 *
 * Only an error records where it came from, and handlers expect its `message`.
 *
 * `useThrowOnlyError` goes by syntax, and so finds only literals and the like. This rule goes by type: it also finds a
 * variable or a call that gives something else, and it can be told of other types to allow. One of the two is enough.
 *
 * Unlike in typescript-eslint, a class of errors that is thrown without `new` is reported, and `Readonly<Error>` is
 * not.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function refuse(reply: { status: number }) {
 *   throw reply;
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function refuse(reply: { status: number }) {
 *   throw new Error("The server refused.", { cause: reply });
 * }
 * ```
 */
export default declareLintRule({
  name: "noNonErrorThrow",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/only-throw-error" }],
  options: noNonErrorThrowOptions,
  query: typed("ThrowStatement"),

  run({ node: { argument }, model, types, options }) {
    if (options.allowRethrowing && wasCaught(argument, model, types)) return;
    return !passesForError(argument, types, options) && !matchesSpecifier(types.typeOf(argument), options.allow, types);
  },

  diagnostic: ({ node: { argument }, types }) => ({
    at: argument,
    message: `This throws ${valueOfType(argument, types)}.`,
    why: "Only an error has a stack trace, and handlers expect its `message`.",
    help: "Throw an `Error`. Another value can go into its `cause`.",
  }),
});

/** Whether `node` names what a `catch` clause or a promise's rejection handler was given. */
function wasCaught(node: Node, model: SemanticModel, types: Types): boolean {
  const binding = model.bindingOf(node);
  if (binding?.node.type === "CatchClause") return true;
  if (!isFunction(binding?.node) || binding.node.params[0] !== binding.identifier) return false;
  const call = asMethodCall(binding.node.parent, "catch", "then");
  const handler = call?.arguments[memberName(call.callee) === "catch" ? 0 : 1];
  return call !== undefined && handler === binding.node && types.isThenable(call.callee.object);
}
