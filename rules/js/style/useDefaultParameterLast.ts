import { declareLintRule, remove } from "ecotone";
import { ast, compilerOptions, isOfType, type JsFile, type Node, tokenUpTo } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";
import { isOptionalParameter } from "../shared/parameters.js";

/**
 * Require optional parameters to follow the required ones.
 *
 * A caller cannot leave out a parameter that has a required one after it.
 *
 * The fix is unsafe because callers may pass `undefined` to get the default. There is none where TypeScript
 * infers the parameter's type from the default, if tsconfig.json has `strict` or `noImplicitAny`.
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
    if (givesType(inner) && forbidsImplicitAny(file)) return;
    const annotation = "typeAnnotation" in inner ? inner.typeAnnotation : undefined;
    const mark =
      inner.type === "AssignmentPattern"
        ? { start: inner.left.end, end: inner.end }
        : tokenUpTo(file, annotation?.start ?? inner.end);
    return mark && { message: "Make it required.", edits: [keepingComments(file, remove(mark))] };
  },
});

/** A function expression may get the type from its context instead. */
function givesType(parameter: Node): boolean {
  if (parameter.type !== "AssignmentPattern" || ("typeAnnotation" in parameter.left && parameter.left.typeAnnotation))
    return false;
  const { parent } = parameter;
  return isOfType(parent, "FunctionDeclaration", "TSParameterProperty") || parent.parent?.type === "MethodDefinition";
}

function forbidsImplicitAny(file: JsFile): boolean {
  const { strict, noImplicitAny = strict } = file.get(compilerOptions);
  return file.dialect.isTypeScript && noImplicitAny === true;
}
