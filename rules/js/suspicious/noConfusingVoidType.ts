import { declareLintRule, replace } from "ecotone";
import { ast, descendants, isIdentifier, type Node } from "ecotone/js";

/**
 * Disallow `void` anywhere but in a return type or a type argument.
 *
 * `void` means that a result is to be ignored, which makes no sense for a value that is kept.
 *
 * The fix is unsafe because a value of type `void` cannot be assigned to `undefined`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * let outcome: string | void;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function flush(this: void): Promise<void> {}
 * ```
 */
export default declareLintRule({
  name: "noConfusingVoidType",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-invalid-void-type" }],
  query: ast("TSVoidKeyword"),

  run: ({ node }) => !acceptsVoid(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "`void` is used as the type of a value.",
    why: "`void` means that a result is to be ignored, which makes no sense for a value that is kept.",
  }),

  action: ({ node }) => ({ message: "Use `undefined`.", edits: replace(node, "undefined") }),
});

function acceptsVoid(type: Node): boolean {
  const { parent } = type;
  switch (parent?.type) {
    case "TSTypeParameterInstantiation":
      return true;
    case "TSTypeParameter":
      return parent.default === type;
    case "TSConditionalType":
      return parent.extendsType === type || acceptsVoid(parent);
    case "TSUnionType":
      return parent.types.some(goesWithVoid) || parent.types.every((each) => each.type === "TSVoidKeyword");
    case "TSTypeAnnotation":
      return isIdentifier(parent.parent, "this") || isCallable(parent.parent);
    default:
      return false;
  }
}

/** `never`, or a wrapped `void` such as `Promise<void>`. */
function goesWithVoid(type: Node): boolean {
  return type.type === "TSNeverKeyword" || wrapsVoid(type);
}

function wrapsVoid(type: Node): boolean {
  if (type.type === "TSConditionalType") return wrapsVoid(type.trueType) || wrapsVoid(type.falseType);
  return type.type === "TSTypeReference" && descendants(type, "TSVoidKeyword").length > 0;
}

function isCallable(node: Node): boolean {
  if (node.type === "TSMethodSignature") return node.kind === "method";
  return "returnType" in node && node.type !== "TSConstructorType" && node.type !== "TSConstructSignatureDeclaration";
}
