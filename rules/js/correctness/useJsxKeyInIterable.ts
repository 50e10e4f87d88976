import { declareLintRule, type Range } from "ecotone";
import {
  ast,
  type CallExpression,
  calleeName,
  dottedName,
  findAttribute,
  isFunction,
  isJsx,
  isReactCall,
  memberName,
  type Node,
} from "ecotone/js";
import { useJsxKeyInIterableOptions } from "../../../rule-options/generated.js";

const ITERATORS = new Set("map flatMap from forEach filter some every find findIndex reduce reduceRight".split(" "));

/**
 * Require a `key` on elements in an array, and on those that a callback such as that of `map` produces.
 *
 * Without keys, items are matched by position, so their state moves to the wrong item when the list changes.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * const items = towns.map((town) => <li>{town.name}</li>);
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const items = towns.map((town) => <li key={town.id}>{town.name}</li>);
 * ```
 */
export default declareLintRule({
  name: "useJsxKeyInIterable",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react", "qwik"],
  sources: [{ tool: "eslint", rule: "react/jsx-key" }],
  options: useJsxKeyInIterableOptions,
  query: ast("ArrayExpression", "CallExpression"),

  run({ node, file, options }) {
    if (node.type === "CallExpression" && !ITERATORS.has(memberName(node.callee) as string)) return;
    if (file.dialect.embedding?.framework === "astro") return;
    const items = node.type === "ArrayExpression" ? node.elements : producedBy(node);
    if (!items.some(mayBeElement)) return;
    return items.flatMap((item) => withoutKey(item, options.checkShorthandFragments));
  },

  diagnostic: (_ctx, element) => ({
    at: placeOf(element),
    message: "This element is part of a list, but has no `key`.",
    why: "When the list changes, its items are matched by position, and may get each other's state.",
    help:
      element.type === "JSXFragment"
        ? "Use `<Fragment>`, and give it a `key`."
        : "Give it a `key` that identifies the item.",
  }),
});

function mayBeElement(node: Node | null): boolean {
  return isJsx(node) || node?.type === "CallExpression" || node?.type === "ConditionalExpression";
}

/** The expressions that may become items of the list that the iterator builds. */
function producedBy(call: CallExpression): readonly Node[] {
  const callback = call.arguments[dottedName(call.callee) === "Array.from" ? 1 : 0];
  if (!isFunction(callback)) return [];
  if (callback.body.type !== "BlockStatement") return [callback.body];

  // When the final result is in order, other elements in the body are taken to be parts of it.
  const { body } = callback.body;
  const result = body.find((statement) => statement.type === "ReturnStatement")?.argument;
  const isSettled = (isJsx(result) || result?.type === "CallExpression") && withoutKey(result, false).length === 0;
  return isSettled ? [result] : body.flatMap(valuesIn);
}

function valuesIn(statement: Node): Node[] {
  switch (statement.type) {
    case "ReturnStatement":
      return statement.argument ? [statement.argument] : [];
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ init }) => init ?? []);
    case "SwitchStatement":
      return statement.cases.flatMap(({ consequent }) => consequent.flatMap(valuesIn));
    case "IfStatement": {
      const branches = statement.alternate ? [statement.consequent, statement.alternate] : [statement.consequent];
      const areBlocks = branches.every((branch) => branch.type === "BlockStatement");
      return areBlocks ? branches.flatMap(({ body }) => body.flatMap(valuesIn)) : [];
    }
    default:
      return [];
  }
}

function withoutKey(node: Node | null, checksFragments: boolean): Node[] {
  switch (node?.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap((branch) => withoutKey(branch, checksFragments));
    case "JSXElement":
      return findAttribute(node.openingElement, "key") ? [] : [node];
    case "JSXFragment":
      return checksFragments ? [node] : [];
    case "CallExpression":
      return node.arguments.length < 2 &&
        /^(?:create|clone)Element$/.test(calleeName(node) ?? "") &&
        isReactCall(node, "createElement", "cloneElement")
        ? [node]
        : [];
    default:
      return [];
  }
}

function placeOf(element: Node): Range {
  if (element.type === "JSXElement") return element.openingElement;
  return element.type === "CallExpression" ? { start: element.callee.end, end: element.end } : element;
}
