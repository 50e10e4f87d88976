import {
  type Action,
  defineService,
  type Edit,
  indentationOf,
  insertAfter,
  keptComments,
  type Query,
  replace,
} from "ecotone";
import {
  attributeName,
  attributeValue,
  fileOf,
  findAttribute,
  hasSpread,
  hasSpreadAfter,
  type JSXAttribute,
  type JSXOpeningElement,
  type JsFile,
  removeListItem,
  selecting,
  type WithModel,
} from "ecotone/js";

/** The action that deletes an attribute. Comments inside it stay. */
export function attributeRemoval(attribute: JSXAttribute): Action {
  const comments = keptComments(fileOf(attribute), attribute);
  return {
    message: `Remove \`${attributeName(attribute)}\`.`,
    edits: comments ? replace(attribute, comments) : removeListItem(attribute),
  };
}

/** Adds `text` after the element's last attribute, on a line of its own if that has one. */
export function appendAttribute(element: JSXOpeningElement, text: string): Edit {
  const { lines } = fileOf(element);
  const last = element.attributes.at(-1) ?? element.typeArguments ?? element.name;
  const isOnOwnLine = lines.lineOf(last.start) !== lines.lineOf(element.start);
  return insertAfter(last, (isOnOwnLine ? `\n${indentationOf(last)}` : " ") + text);
}

/** The element's attributes without its spreads. */
export function namedAttributes({ attributes }: JSXOpeningElement): JSXAttribute[] {
  return attributes.filter((attribute) => attribute.type === "JSXAttribute");
}

/** Whether the attribute is there, with a value other than `null` or `undefined`. */
export function isProvided(attribute: JSXAttribute | undefined): boolean {
  const constant = attributeValue(attribute);
  return constant ? constant.value != null : attribute !== undefined;
}

/** Whether the attribute has a value that is, or may turn out to be, a string with something in it. */
export function mayHoldText(attribute: JSXAttribute | undefined): boolean {
  const constant = attributeValue(attribute);
  return constant ? typeof constant.value === "string" && constant.value !== "" : attribute !== undefined;
}

/** Whether the element surely has no text for `name`, even after its spreads. */
export function lacksText(element: JSXOpeningElement, name: string): boolean {
  const attribute = findAttribute(element, name);
  if (!attribute) return !hasSpread(element);
  return attribute.value !== null && !mayHoldText(attribute) && !hasSpreadAfter(attribute);
}

/** Runs a rule on every attribute whose name starts with `aria-`. */
export function ariaAttribute(): Query<JSXAttribute, JsFile, WithModel> {
  return selecting((file) => file.get(writtenAriaAttributes));
}

const writtenAriaAttributes = defineService(function writtenAriaAttributes(file: JsFile) {
  return file.nodes("JSXAttribute").filter((attribute) => attributeName(attribute).startsWith("aria-"));
});
