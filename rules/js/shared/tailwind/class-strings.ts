import { isStringLiteral, isWrapper, type JsFile, keyName, type Node, type NodeOf, tailwindSettings } from "ecotone/js";
import { isHiddenByParentheses } from "../blind-spots.js";

export type ClassString = NodeOf<"Literal" | "TemplateElement">;

/**
 * What an object means where a value stands. In a `list` its keys are classes, as for `clsx`. A `recipe` is what `cva`
 * takes: it has `compounds`, and `styles` in which keys and values alike may be classes. In `text` it means nothing.
 */
type Place = "list" | "text" | "recipe" | "compounds" | "styles";

const RECIPE_KEYS: ReadonlyMap<string, Place> = new Map([
  ...["base", "class", "className", "variants", "slots"].map((key) => [key, "styles"] as const),
  ...["compoundVariants", "compoundSlots"].map((key) => [key, "compounds"] as const),
]);

/** The strings and pieces of templates that hold classes, by the `tailwind` section of the configuration. */
export function classStringsIn(file: JsFile): ClassString[] {
  const { attributes, mergeFunctions, variantFunctions } = file.get(tailwindSettings);
  const inAttributes = file
    .nodes("JSXAttribute")
    .filter(({ name }) => name.type === "JSXIdentifier" && attributes.includes(name.name))
    .flatMap(({ value }) => stringsIn(value, "list"));
  const inCalls = file.nodes("CallExpression", "TaggedTemplateExpression").flatMap((call) => {
    const name = startOf(call.type === "CallExpression" ? call.callee : call.tag) ?? "";
    const given = call.type === "CallExpression" ? call.arguments : [call.quasi];
    const places: Place[] = [];
    if (mergeFunctions.includes(name)) places.push("list");
    if (variantFunctions.includes(name)) places.push("recipe");
    return places.flatMap((place) => given.flatMap((value) => stringsIn(value, place)));
  });
  return [...new Set([...inAttributes, ...inCalls])];
}

/** The `tw` of `tw` and of `tw.div`. */
function startOf(callee: Node): string | undefined {
  if (callee.type === "MemberExpression") {
    return callee.computed || isHiddenByParentheses(callee) ? undefined : startOf(callee.object);
  }
  return callee.type === "Identifier" && !isHiddenByParentheses(callee) ? callee.name : undefined;
}

/** The strings that may become the value of `node`, or part of it. */
function stringsIn(node: Node | null, place: Place): ClassString[] {
  if (isWrapper(node)) return stringsIn(node.expression, place);
  const within = (parts: readonly (Node | null)[], inner = place): ClassString[] =>
    parts.flatMap((part) => stringsIn(part, inner));
  switch (node?.type) {
    case "Literal":
      return isStringLiteral(node) && place !== "compounds" ? [node] : [];
    case "TemplateLiteral":
      return place === "compounds" ? [] : [...node.quasis, ...within(node.expressions, "text")];
    case "BinaryExpression":
      return node.operator === "+" && place !== "compounds" ? within([node.left, node.right], "text") : [];
    case "AssignmentExpression":
      return /^(?:\+|\|\||&&|\?\?)?=$/.test(node.operator) ? within([node.right]) : [];
    case "JSXExpressionContainer":
      return within([node.expression]);
    case "AwaitExpression":
    case "SpreadElement":
      return within([node.argument]);
    case "ConditionalExpression":
      return within([node.consequent, node.alternate]);
    case "LogicalExpression":
      return within(node.operator === "&&" ? [node.right] : [node.left, node.right]);
    case "SequenceExpression":
      return within(node.expressions.slice(-1));
    case "ArrayExpression":
      return place === "text" ? [] : within(node.elements);
    case "ObjectExpression":
      return place === "text" ? [] : within(node.properties);
    case "Property":
      return node.method || node.kind !== "init" ? [] : stringsInProperty(node, place);
    default:
      return [];
  }
}

function stringsInProperty(property: NodeOf<"Property">, place: Place): ClassString[] {
  const key = keyName(property);
  if (place === "list" || place === "styles") {
    const inValue = place === "styles" && key !== undefined ? stringsIn(property.value, place) : [];
    return [...stringsIn(property.key, "text"), ...inValue];
  }
  const inner = RECIPE_KEYS.get(key ?? "");
  return inner && (place === "recipe" || key === "class" || key === "className")
    ? stringsIn(property.value, inner)
    : [];
}
