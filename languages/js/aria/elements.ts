import type { ARIARoleRelationConcept } from "aria-query";
import { groupBy } from "../../../analyzer/grouping.js";
import { attributeText, attributeValue, findAttribute } from "../jsx/attributes.js";
import { elementName } from "../jsx/elements.js";
import type { JSXOpeningElement } from "../nodes.generated.js";
import { type AriaRole, ariaQuery, ariaRoles } from "./specification.js";

/** The role that the element's `role` attribute gives it: the first of its words that is one. */
export function explicitRole(element: JSXOpeningElement): AriaRole | undefined {
  const words = attributeText(findAttribute(element, "role"))?.split(/\s+/) ?? [];
  return words.map((word) => ariaRoles().get(word)).find((role) => role && !role.isAbstract);
}

let conceptsByElement: Map<string, [ARIARoleRelationConcept, Iterable<string>][]> | undefined;

/** The role that the element has by its name and attributes, such as `link` for an `a` with `href`. */
export function implicitRole(element: JSXOpeningElement): AriaRole | undefined {
  conceptsByElement ??= groupBy(ariaQuery().elementRoles.entries(), ([concept]) => concept.name);
  const matching = conceptsByElement.get(elementName(element))?.filter(([concept]) => matches(element, concept)) ?? [];
  const specificity = (concept: ARIARoleRelationConcept): number => concept.attributes?.length ?? 0;
  const [best] = matching.sort(([left], [right]) => specificity(right) - specificity(left));
  const [name] = best?.[1] ?? [];
  return name === undefined ? undefined : ariaRoles().get(name);
}

function matches(element: JSXOpeningElement, { attributes = [] }: ARIARoleRelationConcept): boolean {
  return attributes.every(({ name, value, constraints }) => {
    const attribute = findAttribute(element, name);
    if (value !== undefined) return attributeText(attribute) === String(value);
    if ((constraints as string[] | undefined)?.includes(">1")) return Number(attributeValue(attribute)?.value) > 1;
    return (constraints as string[] | undefined)?.includes("undefined") ? !attribute : attribute !== undefined;
  });
}

/** Whether assistive technology skips the element: it has a true `aria-hidden`, or is a hidden input. */
export function isHiddenFromScreenReader(element: JSXOpeningElement): boolean {
  const hidden = attributeValue(findAttribute(element, "aria-hidden"))?.value;
  if (hidden === true || hidden === "true") return true;
  return elementName(element) === "input" && attributeText(findAttribute(element, "type")) === "hidden";
}
