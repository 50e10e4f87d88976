import { declareLintRule, remove } from "ecotone";
import {
  ast,
  compilerOptions,
  constantValue,
  descendants,
  isCondition,
  isNullLiteral,
  isOfType,
  isRegexLiteral,
  isValueDiscarded,
  type JsFile,
  type Node,
  type Reference,
  semanticModel,
} from "ecotone/js";
import { annotatedValueOf } from "../shared/annotated-values.js";
import { isInDecoratedSignature } from "../shared/decorator-metadata.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow annotations that repeat the type of a literal value.
 *
 * The compiler infers the same type. An annotation that widens a constant or narrows a variable is allowed.
 *
 * The fix is unsafe where the type may change after all: for a literal type whose value is copied or exported, for a
 * parameter of a callback, and for a value with a call or `this`, whose type may depend on the one to be inferred. It
 * is also unsafe where `isolatedDeclarations` may need the annotation, or a decorator may read it. With
 * `emitDecoratorMetadata` the latter gets no fix, and nor does a `readonly` parameter.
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
    const written = found.annotation.typeAnnotation;
    // On a constant, `true` says more than `!done` does.
    if (found.isConstant && found.value.type === "UnaryExpression" && !constantValue(found.value)) return;
    const isInferred = found.isConstant
      ? written.type === "TSLiteralType" && written.literal.type !== "TemplateLiteral"
      : /^TS(?:Number|String|Boolean|BigInt)Keyword$/.test(written.type) && !isNullLiteral(found.value);
    return isInferred && found;
  },

  diagnostic: (_ctx, { annotation }) => ({
    at: annotation.typeAnnotation,
    message: "This type follows from the value.",
    why: "The compiler infers it, so the annotation is only more to read.",
    help: "Remove the annotation, unless a decorator or a literal type depends on it.",
  }),

  action({ node, file }, { annotation, value, isConstant }) {
    const { emitDecoratorMetadata, isolatedDeclarations } = file.get(compilerOptions);
    const isSeenByDecorator = isInDecoratedSignature(annotation);
    // A parameter never gets a literal type from its default, even if it is `readonly`.
    if ((isSeenByDecorator && emitDecoratorMetadata) || (isConstant && node.type === "AssignmentPattern")) return;
    return {
      message: "Remove the annotation.",
      edits: [keepingComments(file, remove(annotation))],
      unsafe:
        isSeenByDecorator ||
        (annotation.typeAnnotation.type === "TSLiteralType" && mayBeWidened(node, file)) ||
        (node.type === "AssignmentPattern" && mayHaveExpectedType(node.parent)) ||
        descendants(value, "CallExpression", "ThisExpression").length > 0 ||
        (isolatedDeclarations === true && !constantValue(value)),
    };
  },
});

function isPrimitive(node: Node): boolean {
  if (node.type === "UnaryExpression") return "+-!".includes(node.operator);
  return node.type === "TemplateLiteral" || (node.type === "Literal" && !isRegexLiteral(node));
}

/** A literal type that is inferred, unlike one that is written, widens when the value is copied: `{ kind }`. */
function mayBeWidened(node: Node, file: JsFile): boolean {
  const binding = node.type === "VariableDeclarator" ? file.get(semanticModel).bindingOf(node.id) : undefined;
  return !binding || binding.isExported || !binding.references.every(isOnlyLookedAt);
}

function isOnlyLookedAt({ identifier }: Reference): boolean {
  const { parent } = identifier;
  if (parent.type === "CallExpression") return isValueDiscarded(parent);
  return (
    isCondition(identifier) || isOfType(parent, "BinaryExpression", "MemberExpression", "SwitchCase", "TemplateLiteral")
  );
}

/** Where a type is expected of a function, its parameters take their types from that, not from their defaults. */
function mayHaveExpectedType(node: Node): boolean {
  const { parent } = node;
  if (!parent || isOfType(node, "FunctionDeclaration", "TSParameterProperty")) return false;
  switch (parent.type) {
    case "MethodDefinition":
    case "ExportDefaultDeclaration":
      return false;
    case "VariableDeclarator":
      return Boolean(parent.id.typeAnnotation);
    case "PropertyDefinition":
      return Boolean(parent.typeAnnotation);
    case "Property":
      return mayHaveExpectedType(parent.parent);
    default:
      return true;
  }
}
