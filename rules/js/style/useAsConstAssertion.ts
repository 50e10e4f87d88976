import { declareLintRule, insertAfter, remove, replace, textOf } from "ecotone";
import {
  ast,
  isNumberLiteral,
  isOfType,
  isStringLiteral,
  type Node,
  replaceExpression,
  withParentheses,
} from "ecotone/js";
import { isInDecoratedSignature } from "../shared/decorator-metadata.js";

/**
 * Use `as const` rather than repeating a literal as its own type.
 *
 * The value is then written once.
 *
 * The fix is unsafe for a decorated property, whose annotation `emitDecoratorMetadata` passes to the decorator.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const method = "GET" as "GET";
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const method = "GET" as const;
 * ```
 */
export default declareLintRule({
  name: "useAsConstAssertion",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-as-const" }],
  query: ast("TSLiteralType"),

  run({ node }) {
    const { literal, parent } = node;
    if (!isStringLiteral(literal) && !isNumberLiteral(literal)) return;
    const value = isOfType(parent, "TSAsExpression", "TSTypeAssertion") ? parent.expression : initialValue(parent);
    return value?.type === "Literal" && value.value === literal.value && value;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This type repeats the value.",
    why: "`as const` gives the same type without the repetition.",
  }),

  action({ node }, value) {
    const { parent } = node;
    const edits =
      parent.type === "TSAsExpression"
        ? [replace(withParentheses(node), "const")]
        : parent.type === "TSTypeAssertion"
          ? [replaceExpression(parent, `${textOf(value)} as const`)]
          : [remove(parent), insertAfter(value, " as const")];
    return {
      message: "Use `as const`.",
      edits,
      unsafe: parent.type === "TSTypeAnnotation" && isInDecoratedSignature(node),
    };
  },
});

function initialValue(annotation: Node): Node | null | undefined {
  const owner = annotation.type === "TSTypeAnnotation" ? annotation.parent : undefined;
  if (owner?.type === "PropertyDefinition") return owner.value;
  return owner?.parent?.type === "VariableDeclarator" && owner.parent.id === owner ? owner.parent.init : undefined;
}
