import { globalName, globalsOf, isBooleanLiteral, isNullLiteral, isRegexLiteral, type Node } from "ecotone/js";

/** What can be told about the value of an expression from its form alone. */
export type Kind = "nullish" | "boolean" | "number" | "string" | "primitive" | "object";

const COMPARISONS = new Set(["==", "!=", "===", "!==", "<", "<=", ">", ">=", "in", "instanceof"]);
const CONVERSIONS: ReadonlyMap<string | undefined, Kind> = new Map([
  ["Boolean", "boolean"],
  ["Number", "number"],
  ["String", "string"],
]);

/** The kind of value that `node` always has. A `primitive` is a number or a string. */
export function kindOf(node: Node): Kind | undefined {
  switch (node.type) {
    case "Literal":
      if (isNullLiteral(node)) return "nullish";
      return isRegexLiteral(node) ? "object" : isBooleanLiteral(node) ? "boolean" : "primitive";
    case "Identifier":
      return node.name === "undefined" && globalName(node) ? "nullish" : undefined;
    case "TemplateLiteral":
      return "string";
    case "ObjectExpression":
    case "ArrayExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
    case "NewExpression":
      return "object";
    case "UpdateExpression":
      return "number";
    case "UnaryExpression":
      if (node.operator === "void") return "nullish";
      return node.operator === "!" || node.operator === "delete" ? "boolean" : "primitive";
    case "BinaryExpression":
      return COMPARISONS.has(node.operator) ? "boolean" : "primitive";
    case "AssignmentExpression":
      if (node.operator === "=") return kindOf(node.right);
      return ["&&=", "||=", "??="].includes(node.operator) ? undefined : "primitive";
    case "SequenceExpression":
      return kindOf(node.expressions.at(-1) as Node);
    case "CallExpression":
      return node.callee.type === "Identifier" && CONVERSIONS.has(node.callee.name)
        ? CONVERSIONS.get(globalName(node.callee))
        : undefined;
    default:
      return undefined;
  }
}

/** Whether `node` is always nullish, or never. */
export function hasFixedNullishness(node: Node): boolean {
  if (node.type !== "LogicalExpression") return kindOf(node) !== undefined;
  return node.operator === "??" && hasFixedNullishness(node.right) && kindOf(node.right) !== "nullish";
}

/** Whether `node` is always truthy, or never. */
export function hasFixedTruth(node: Node): boolean {
  switch (node.type) {
    case "UnaryExpression":
      if (node.operator === "!") return hasFixedTruth(node.argument);
      return node.operator === "void" || node.operator === "typeof" || isFixed(node.argument);
    case "TemplateLiteral":
      return node.quasis.some(({ value }) => value.raw !== "") || isFixed(node);
    case "AssignmentExpression":
      return node.operator === "=" ? hasFixedTruth(node.right) : decides(node.right, node.operator.slice(0, -1));
    case "SequenceExpression":
      return hasFixedTruth(node.expressions.at(-1) as Node);
    case "LogicalExpression":
      return decides(node, node.operator) || (hasFixedTruth(node.left) && hasFixedTruth(node.right));
    default:
      return kindOf(node) === "object" || isFixed(node);
  }
}

/** Whether `node` converts to the same primitive every time. */
export function isFixed(node: Node): boolean {
  switch (node.type) {
    case "Literal":
    case "ObjectExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
      return true;
    case "Identifier":
      return kindOf(node) === "nullish";
    case "ArrayExpression":
      return node.elements.every((each) => !each || isFixed(each));
    case "TemplateLiteral":
      return node.expressions.every(isFixed);
    case "UnaryExpression":
      if (node.operator === "!") return hasFixedTruth(node.argument);
      return node.operator === "void" || isFixed(node.argument);
    case "BinaryExpression":
      return node.operator !== "in" && isFixed(node.right) && isFixed(node.left);
    case "CallExpression":
      return kindOf(node) === "boolean" && (!node.arguments[0] || hasFixedTruth(node.arguments[0]));
    default:
      return false;
  }
}

/** Whether `node` settles a chain of `operator`, as `false` does for `&&`. */
function decides(node: Node, operator: string): boolean {
  if (node.type === "LogicalExpression")
    return node.operator === operator && (decides(node.right, operator) || decides(node.left, operator));
  if (node.type === "UnaryExpression") return node.operator === "void" && operator === "&&";
  return node.type === "Literal" && operator === (node.value ? "||" : "&&");
}

/** Whether `node` makes an object that nothing else can refer to yet. */
export function isAlwaysNew(node: Node): boolean {
  if (node.type === "ConditionalExpression") return isAlwaysNew(node.consequent) && isAlwaysNew(node.alternate);
  // A constructor of one's own may return an object that exists already.
  if (node.type === "NewExpression") return globalsOf("builtin").has(globalName(node.callee) ?? "");
  return node.type !== "AssignmentExpression" && node.type !== "SequenceExpression" && kindOf(node) === "object";
}
