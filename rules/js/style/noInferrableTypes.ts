import { declareLintRule, remove } from "ecotone";
import { ast, constantValue, isNullLiteral, isRegexLiteral, type Node } from "ecotone/js";
import { annotatedValueOf } from "../shared/annotated-values.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow annotations that repeat the type of a literal value.
 *
 * The compiler infers the same type. An annotation that widens a constant or narrows a variable is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * let retries: number = 3;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * let retries = 3;
 * ```
 */
export default declareLintRule({
  name: "noInferrableTypes",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-inferrable-types" }],
  query: ast("VariableDeclarator", "PropertyDefinition", "AssignmentPattern"),

  run({ node, file }) {
    const found = file.dialect.isTypeScript ? annotatedValueOf(node) : undefined;
    if (!found || !isPrimitive(found.value)) return;
    const { type } = found.annotation.typeAnnotation;
    // On a constant, `true` says more than `!done` does.
    if (found.isConstant && found.value.type === "UnaryExpression" && !constantValue(found.value)) return;
    const isInferred = found.isConstant
      ? type === "TSLiteralType" || type === "TSNullKeyword"
      : /^TS(?:Number|String|Boolean|BigInt)Keyword$/.test(type) && !isNullLiteral(found.value);
    return isInferred && found.annotation;
  },

  diagnostic: (_ctx, annotation) => ({
    at: annotation.typeAnnotation,
    message: "This type follows from the value.",
    why: "The compiler infers it, so the annotation is only more to read.",
  }),

  action: ({ file }, annotation) => ({
    message: "Remove the annotation.",
    edits: [keepingComments(file, remove(annotation))],
  }),
});

function isPrimitive(node: Node): boolean {
  if (node.type === "UnaryExpression") return "+-!".includes(node.operator);
  return node.type === "TemplateLiteral" || (node.type === "Literal" && !isRegexLiteral(node));
}
