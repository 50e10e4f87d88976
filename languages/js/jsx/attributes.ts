import { groupBy } from "../../../analyzer/grouping.js";
import type { Query } from "../../../analyzer/query.js";
import { defineService } from "../../../analyzer/service.js";
import { type Constant, constantValue } from "../constants.js";
import type { JsFile } from "../file.js";
import type { Expression, JSXAttribute, JSXOpeningElement } from "../nodes.generated.js";
import { gather, selecting, type WithModel } from "../queries.js";

/** An attribute's name as written: `alt`, `xlink:href`. */
export function attributeName({ name }: JSXAttribute): string {
  return name.type === "JSXNamespacedName" ? `${name.namespace.name}:${name.name.name}` : name.name;
}

/** The attribute called `name`. Of several, the last, which is the one that counts. */
export function findAttribute(element: JSXOpeningElement, name: string): JSXAttribute | undefined {
  const { attributes } = element;
  for (let index = attributes.length - 1; index >= 0; index--) {
    const attribute = attributes[index];
    if (attribute?.type === "JSXAttribute" && attributeName(attribute) === name) return attribute;
  }
  return undefined;
}

/** Whether the element has a `{...spread}`, which may supply any attribute. */
export function hasSpread(element: JSXOpeningElement): boolean {
  return element.attributes.some(({ type }) => type === "JSXSpreadAttribute");
}

/** Whether a `{...spread}` follows the attribute, and so may override it. */
export function hasSpreadAfter(attribute: JSXAttribute): boolean {
  return attribute.parent.attributes.some(
    ({ type, start }) => type === "JSXSpreadAttribute" && start > attribute.start,
  );
}

/** An attribute's string, element or expression, without the braces. `undefined` when it is only a name. */
export function attributeExpression(attribute: JSXAttribute | undefined): Expression | undefined {
  const value = attribute?.value?.type === "JSXExpressionContainer" ? attribute.value.expression : attribute?.value;
  return value && value.type !== "JSXEmptyExpression" ? value : undefined;
}

/** An attribute's value when it is constant. One that is only a name is `true`. */
export function attributeValue(attribute: JSXAttribute | undefined): Constant | undefined {
  if (attribute?.value === null) return { value: true };
  const expression = attributeExpression(attribute);
  return expression && constantValue(expression);
}

/** An attribute's value when it is a constant string. */
export function attributeText(attribute: JSXAttribute | undefined): string | undefined {
  const value = attributeValue(attribute)?.value;
  return typeof value === "string" ? value : undefined;
}

/**
 * Whether a switch such as `disabled` may be on: it is there, its value is neither falsy nor `"false"`, and no later
 * spread can override it. A value that is not constant counts as on.
 */
export function isAttributeOn(attribute: JSXAttribute | undefined): boolean {
  if (!attribute || hasSpreadAfter(attribute)) return false;
  const constant = attributeValue(attribute);
  return !constant || (Boolean(constant.value) && constant.value !== "false");
}

const attributesByName = defineService(function attributesByName(file: JsFile) {
  return groupBy(file.nodes("JSXAttribute"), attributeName);
});

/** Runs a rule on every attribute with one of these names. Its `parent` is the opening tag. Adds `model`. */
export function jsxAttribute(...names: [string, ...string[]]): Query<JSXAttribute, JsFile, WithModel> {
  return selecting((file) => (file.dialect.isJsx ? gather(file.get(attributesByName), names) : []));
}
