import {
  attributeText,
  attributeValue,
  elementName,
  findAttribute,
  implicitRole,
  type JSXAttribute,
  type JSXOpeningElement,
  type JsFile,
  quoteJsx,
} from "ecotone/js";

const INERT_WITHOUT_ROLE = new Set(["br", "dir", "frame", "iframe", "label", "ruby"]);
/** Their role says too little: an anchor is meant to be a control, and a header's role depends on its place. */
const UNDECIDED = new Set(["a", "area", "header"]);

/** Whether the element is known to be content or a container, rather than a control. */
export function isNonInteractive(element: JSXOpeningElement): boolean {
  const name = elementName(element);
  if (UNDECIDED.has(name)) return false;
  if (name === "input") return attributeText(findAttribute(element, "type")) === "hidden";
  return INERT_WITHOUT_ROLE.has(name) || implicitRole(element)?.isInteractive === false;
}

/** Whether the element is an `a` that leads nowhere. */
export function isPlaceholderLink(element: JSXOpeningElement): boolean {
  return elementName(element) === "a" && !findAttribute(element, "href");
}

/** Whether the element is a plain tag: not a component, and not a custom or namespaced element. */
export function isBuiltInElement(element: JSXOpeningElement): boolean {
  return /^[a-z][^-.:]*$/.test(elementName(element));
}

/** The integer that a `tabIndex` is set to, when that is constant. */
export function tabIndexOf(attribute: JSXAttribute | undefined): number | undefined {
  const text = String(attributeValue(attribute)?.value);
  return /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : undefined;
}

/** An attribute value of zero. React's types want a number for `tabIndex`. */
export function zeroTabIndex(file: JsFile): string {
  return file.dialect.isTypeScript ? "{0}" : quoteJsx(file, "0");
}
