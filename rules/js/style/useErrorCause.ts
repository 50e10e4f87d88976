import { declareLintRule } from "ecotone";
import { closest, findProperty, isIdentifier, type Node, semantic } from "ecotone/js";
import { useErrorCauseOptions } from "../../../rule-options/generated.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Require an error thrown from a `catch` to keep the caught one as its `cause`.
 *
 * Otherwise the message and stack trace of the first failure are lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * try { load(); } catch (problem) { throw new Error("No menu."); }
 * ```
 *
 * ### Valid
 *
 * ```js
 * try { load(); } catch (cause) { throw new Error("No menu.", { cause }); }
 * ```
 */
export default declareLintRule({
  name: "useErrorCause",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "preserve-caught-error" }],
  options: useErrorCauseOptions,
  query: semantic("ThrowStatement"),

  run(ctx): { at: Node; problem: string } | false | undefined {
    const { node } = ctx;
    const clause = closest(node, "CatchClause", "FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression");
    if (clause?.type !== "CatchClause") return;
    const { param } = clause;
    if (!param)
      return ctx.options.requireCatchParameter && { at: node, problem: "The `catch` around this has no parameter." };
    if (param.type !== "Identifier")
      return { at: param, problem: "This pattern keeps only parts of the caught error." };
    if (node.argument.type !== "NewExpression" || isHiddenByParentheses(node.argument)) return;
    const [, second, ...later] = node.argument.arguments;
    // An object in second place is where `Error` takes its options, so no later one counts.
    const cause = (second?.type === "ObjectExpression" ? [second] : later)
      .map((each) => findProperty(each, "cause")?.value)
      .find((value) => isIdentifier(value, param.name));
    if (!cause) return { at: node, problem: "This error does not have the caught one as its cause." };
    return (
      ctx.model.bindingOf(cause) !== ctx.model.bindingOf(param) && {
        at: cause,
        problem: "This variable hides the caught error.",
      }
    );
  },

  diagnostic: (_ctx, { at, problem }) => ({
    at,
    message: problem,
    why: "The message and stack trace of the first failure are lost.",
    help: "Catch the error by name, and pass `{ cause: error }` to the new one.",
  }),
});
