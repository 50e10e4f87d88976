import { declareLintRule, textOf } from "ecotone";
import { ast, calleeName, isOfType, type Node } from "ecotone/js";

/**
 * Disallow numbers that have no name.
 *
 * A name says what a number means, and lets it change in one place.
 *
 * `0`, `1`, `2`, `10`, `24` and `60` are allowed. So are initial and default values, property values, indexes, bit
 * operands, annotations, unions, JSX values, and the arguments of `parseInt` and `stringify`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```tsx,expect_diagnostic
 * const gross = net * 1.19;
 * ```
 *
 * ### Valid
 *
 * ```tsx
 * const vat = 1.19;
 * const gross = net * vat;
 * ```
 */
export default declareLintRule({
  name: "noMagicNumbers",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-magic-numbers" }],
  query: ast("Literal"),

  run: ({ node }) => (typeof node.value === "number" || "bigint" in node) && !isCommon(node) && !isExplained(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: `The number ${textOf(node)} has no name.`,
    why: "A reader has to guess what it means, and where else it must change.",
    help: "Put it in a named constant.",
  }),
});

/** In a type, a number is a value that others must match, so none is too common to name. Bigints pass there. */
function isCommon(node: Node): boolean {
  const holder = node.parent?.type === "UnaryExpression" ? node.parent.parent : node.parent;
  if (holder?.type === "TSLiteralType") return "bigint" in node;
  return "raw" in node && /^(?:[012]n?|10|24|60)$/.test(node.raw ?? "");
}

function isExplained(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "UnaryExpression":
      return parent.operator === "~" || ("+-".includes(parent.operator) && isExplained(parent));
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return isExplained(parent);
    case "VariableDeclarator":
    case "AssignmentPattern":
    case "TSEnumMember":

    case "JSXExpressionContainer":
      return true;
    case "Property":
    case "PropertyDefinition":
    case "AccessorProperty":
    case "MethodDefinition":
    case "TSPropertySignature":
    case "TSMethodSignature":
      return parent.key !== node || !parent.computed;
    case "TSLiteralType":
      return isOfType(parent.parent, "TSTypeAnnotation", "TSUnionType", "TSIndexedAccessType");
    case "MemberExpression":
      return parent.property === node;
    case "BinaryExpression":
    case "AssignmentExpression":
      return /^(?:[&|^]|<<|>>>?)=?$/.test(parent.operator);
    case "CallExpression":
      if (calleeName(parent) === "BigInt") return parent.parent.type === "VariableDeclarator";
      return calleeName(parent) === "parseInt" || calleeName(parent) === "stringify";
    default:
      return false;
  }
}
