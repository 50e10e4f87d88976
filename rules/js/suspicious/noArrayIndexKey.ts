import { declareLintRule } from "ecotone";
import {
  asMethodCall,
  attributeExpression,
  attributeName,
  callReceiving,
  elementCallOf,
  isFunction,
  isIdentifier,
  type JsFile,
  memberName,
  type Node,
  type SemanticModel,
  selecting,
} from "ecotone/js";
import { findPlainProperty } from "../shared/react-props.js";

/**
 * Disallow an array index in the `key` of a React element.
 *
 * React matches elements between renders by key. An index names a position, so when items are inserted, removed or
 * sorted, one item's state ends up with another.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * tasks.map((task, position) => <Task key={position} task={task} />);
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * tasks.map((task) => <Task key={task.id} task={task} />);
 * ```
 */
export default declareLintRule({
  name: "noArrayIndexKey",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/no-array-index-key" }],
  query: selecting(keysIn),

  run: ({ node, model }) => partsOf(node).findLast((part) => isIndex(part, model)),

  diagnostic: (_ctx, index) => ({
    at: index,
    message: "This key depends on the item's position in the array.",
    why: "When the order changes, React gives one item's state and DOM nodes to another.",
    help: "Use something that identifies the item, such as its ID.",
  }),
});

const INDEX_PARAMETERS: ReadonlyMap<string | undefined, number> = new Map([
  ...["map", "flatMap", "from", "forEach", "filter", "some", "every", "find", "findIndex"].map(
    (name) => [name, 1] as const,
  ),
  ["reduce", 2],
  ["reduceRight", 2],
]);

function keysIn(file: JsFile): Node[] {
  const attributes = file.nodes("JSXAttribute").filter((attribute) => attributeName(attribute) === "key");
  const properties = file.nodes("Property").filter((property) => {
    const call =
      isIdentifier(property.key, "key") && findPlainProperty(property.parent, "key") === property
        ? callReceiving(property.parent)
        : undefined;
    return call && elementCallOf(call, "cloneElement")?.props === property.parent;
  });
  return [...attributes.flatMap((each) => attributeExpression(each) ?? []), ...properties.map(({ value }) => value)];
}

function partsOf(node: Node): Node[] {
  if (node.type === "TemplateLiteral") return node.expressions.flatMap(partsOf);
  return node.type === "BinaryExpression" ? [...partsOf(node.left), ...partsOf(node.right)] : [node];
}

function isIndex(node: Node, model: SemanticModel): boolean {
  const binding = model.bindingOf(node);
  if (binding?.kind !== "parameter" || !isFunction(binding.node)) return false;
  const position = INDEX_PARAMETERS.get(memberName(asMethodCall(callReceiving(binding.node))?.callee));
  return position !== undefined && binding.node.params[position] === binding.identifier;
}
