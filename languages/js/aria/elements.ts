import { attributeText, findAttribute, isAttributeOn } from "../jsx/attributes.js";
import { elementName } from "../jsx/elements.js";
import type { JSXOpeningElement } from "../nodes.generated.js";
import { type AriaRole, ariaRoles } from "./specification.js";

/** The role that the element's `role` attribute gives it: the first of its words that is one. */
export function explicitRole(element: JSXOpeningElement): AriaRole | undefined {
  const words = attributeText(findAttribute(element, "role"))?.split(/\s+/);
  return words?.map((word) => ariaRoles().get(word)).find((role) => role && !role.isAbstract);
}

/** Whether assistive technology may skip the element: its `aria-hidden` is on, or it is a hidden input. */
export function isHiddenFromScreenReader(element: JSXOpeningElement): boolean {
  if (isAttributeOn(findAttribute(element, "aria-hidden"))) return true;
  return elementName(element) === "input" && attributeText(findAttribute(element, "type")) === "hidden";
}
