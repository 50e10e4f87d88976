import { declareLintRule, replace, textOf } from "ecotone";
import { isIdentifier, type Node, type NodeOf, semantic, tokenBefore, tokenUpTo } from "ecotone/js";
import { useConsistentArrayTypeOptions } from "../../../rule-options/generated.js";

/**
 * Write array types in one way: `T[]` or `Array<T>`.
 *
 * The two mean the same. With `shorthand`, an element type that would need parentheses or braces may keep `Array<T>`.
 *
 * The fix is unsafe because `Array` may be a type of your own. There is none where the file shows that it is.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * let names: Array<string>;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * let names: string[];
 * ```
 */
export default declareLintRule({
  name: "useConsistentArrayType",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/array-type" }],
  options: useConsistentArrayTypeOptions,
  query: semantic("TSTypeReference", "TSArrayType"),

  run({ node, options }): Node | false {
    if (node.type === "TSTypeReference") return options.syntax === "shorthand" && hasShorthand(node) && node;
    if (options.syntax !== "generic") return false;
    const { parent } = node;
    return parent.type !== "TSTypeOperator" ? node : parent.operator === "readonly" && parent;
  },

  diagnostic: ({ options }, at) => ({
    at,
    message: `This array type is not written as ${options.syntax === "generic" ? "`Array<T>`" : "`T[]`"}.`,
    why: "One way of writing a type is easier to read and to search for.",
    help: "Rewrite it.",
  }),

  action({ node, file, model }, type) {
    const message = "Rewrite the type.";
    if (node.type === "TSArrayType") {
      const generic = type === node ? "Array" : "ReadonlyArray";
      if (model.lookup(generic, node, "type")) return;
      const { elementType } = node;
      const element =
        elementType.type === "TSTypeOperator"
          ? textOf(elementType)
          : file.text.slice(node.start, tokenUpTo(file, node.end - 1)?.start).trimEnd();
      return { message, edits: [replace(type, `${generic}<${element}>`)] };
    }
    const list = node.typeArguments;
    const [element, extra] = list?.params ?? [];
    if (!list || !element || extra || model.bindingOf(node.typeName)) return;
    const inner = file.text
      .slice(list.start + 1, list.end - 1)
      .trim()
      .replace(/,$/, "");
    if (file.commentsIn(list).some((each) => each.type === "Line")) return;
    const text = element.type === "TSTypeQuery" && inner[0] !== "(" ? `(${inner})[]` : `${inner}[]`;
    if (isIdentifier(node.typeName, "Array")) return { message, edits: [replace(node, text)] };
    const { parent } = node;
    const isOperand =
      parent.type === "TSArrayType" ||
      parent.type === "TSOptionalType" ||
      (parent.type === "TSIndexedAccessType" && parent.objectType === node) ||
      parent.type === "TSTypeOperator";
    return { message, edits: [replace(node, isOperand ? `(readonly ${text})` : `readonly ${text}`)] };
  },
});

function isArrayReference(node: Node): node is NodeOf<"TSTypeReference"> {
  return (
    node.type === "TSTypeReference" &&
    (isIdentifier(node.typeName, "Array") || isIdentifier(node.typeName, "ReadonlyArray"))
  );
}

function hasShorthand(node: Node): boolean {
  return isArrayReference(node) && node.typeArguments?.params.every(isSimple) === true;
}

function isSimple(type: Node): boolean {
  if (tokenBefore(type)?.text === "(") return true;
  if (isArrayReference(type) && type.typeArguments) return hasShorthand(type);
  return !/^TS(?:UnionType|IntersectionType|FunctionType|ConstructorType|ConditionalType|TypeOperator|InferType|TypeLiteral|MappedType)$/.test(
    type.type,
  );
}
