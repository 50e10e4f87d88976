import { declareLintRule, remove } from "ecotone";
import { ast, type Node, tokenUpTo } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";
import { isOptionalParameter } from "../shared/parameters.js";

/**
 * Require optional parameters to follow the required ones.
 *
 * A caller cannot leave out a parameter that has a required one after it.
 *
 * The fix is unsafe because callers may pass `undefined` to get the default.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function book(seats = 1, name) {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function book(name, seats = 1) {}
 * ```
 */
export default declareLintRule({
  name: "useDefaultParameterLast",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "default-param-last" }],
  query: ast(
    "FunctionDeclaration",
    "FunctionExpression",
    "ArrowFunctionExpression",
    "TSDeclareFunction",
    "TSEmptyBodyFunctionExpression",
    "TSMethodSignature",
    "TSFunctionType",
    "TSCallSignatureDeclaration",
    "TSConstructSignatureDeclaration",
    "TSConstructorType",
  ),

  run({ node }) {
    const params: readonly Node[] = node.params;
    if (params.length < 2 || !params.some(isOptionalParameter)) return;
    const lastRequired = params.findLastIndex((each) => each.type !== "RestElement" && !isOptionalParameter(each));
    return params.slice(0, Math.max(lastRequired, 0)).filter(isOptionalParameter);
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "A required parameter follows this optional one.",
    why: "Callers cannot leave it out.",
    help: "Move it to the end.",
  }),

  action({ file }, parameter) {
    const inner = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
    const annotation = "typeAnnotation" in inner ? inner.typeAnnotation : undefined;
    const mark =
      inner.type === "AssignmentPattern"
        ? { start: inner.left.end, end: inner.end }
        : tokenUpTo(file, annotation?.start ?? inner.end);
    return mark && { message: "Make it required.", edits: [keepingComments(file, remove(mark))] };
  },
});
