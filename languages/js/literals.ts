import type {
  BooleanLiteral,
  Node,
  NullLiteral,
  NumericLiteral,
  RegExpLiteral,
  StringLiteral,
} from "./nodes.generated.js";

type MaybeNode = Node | null | undefined;

/** Whether `node` is a string in quotes. A template is none, though `stringValue` reads both. */
export function isStringLiteral(node: MaybeNode): node is StringLiteral {
  return node?.type === "Literal" && typeof node.value === "string";
}

/** Whether `node` is a number without a sign. A bigint is none. */
export function isNumberLiteral(node: MaybeNode): node is NumericLiteral {
  return node?.type === "Literal" && typeof node.value === "number";
}

/** Whether `node` is `true` or `false`. */
export function isBooleanLiteral(node: MaybeNode): node is BooleanLiteral {
  return node?.type === "Literal" && typeof node.value === "boolean";
}

/** Whether `node` is `null`. */
export function isNullLiteral(node: MaybeNode): node is NullLiteral {
  return node?.type === "Literal" && node.raw === "null";
}

/** Whether `node` is a regular expression between slashes. */
export function isRegexLiteral(node: MaybeNode): node is RegExpLiteral {
  return node?.type === "Literal" && "regex" in node;
}

/** The text of a string literal, or of a template without substitutions. */
export function stringValue(node: MaybeNode): string | undefined {
  if (isStringLiteral(node)) return node.value;
  if (node?.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The value of a number literal, with any sign before it. */
export function numberValue(node: MaybeNode): number | undefined {
  if (isNumberLiteral(node)) return node.value;
  if (node?.type !== "UnaryExpression" || !isNumberLiteral(node.argument)) return undefined;
  return node.operator === "-" ? -node.argument.value : node.operator === "+" ? node.argument.value : undefined;
}
