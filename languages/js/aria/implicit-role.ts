import { attributeText, attributeValue, findAttribute } from "../jsx/attributes.js";
import { elementName } from "../jsx/elements.js";
import type { JSXOpeningElement } from "../nodes.generated.js";
import { type AriaRole, ariaRoles } from "./specification.js";

// After HTML-AAM. aria-query's own mapping states its conditions in prose, so it cannot be evaluated.
const ROLES = byMember({
  generic: "b bdi bdo body data div footer header i pre q samp small span u",
  group: "address details fieldset hgroup optgroup",
  caption: "caption figcaption legend",
  heading: "h1 h2 h3 h4 h5 h6",
  list: "menu ol ul",
  rowgroup: "tbody tfoot thead",
  deletion: "del s",
  term: "dfn dt",
  cell: "td",
  complementary: "aside",
  definition: "dd",
  document: "html",
  emphasis: "em",
  "graphics-document": "svg",
  insertion: "ins",
  listbox: "datalist",
  listitem: "li",
  navigation: "nav",
  paragraph: "p",
  progressbar: "progress",
  row: "tr",
  separator: "hr",
  status: "output",
  subscript: "sub",
  superscript: "sup",
  textbox: "textarea",
});
const NAMED_AS_THEIR_ROLE = new Set(
  "article blockquote button code dialog figure form main mark marquee math menuitem meter option search strong table time".split(
    " ",
  ),
);
const INPUT_ROLES = byMember({
  button: "button image reset submit",
  checkbox: "checkbox",
  radio: "radio",
  slider: "range",
  spinbutton: "number",
});
const INPUTS_WITHOUT_ROLE = new Set("color date datetime-local file hidden month password time week".split(" "));

/** The role that the element has by its name and attributes, such as `link` for an `a` with `href`. */
export function implicitRole(element: JSXOpeningElement): AriaRole | undefined {
  const name = implicitRoleName(element);
  return name === undefined ? undefined : ariaRoles().get(name);
}

function implicitRoleName(element: JSXOpeningElement): string | undefined {
  const name = elementName(element);
  switch (name) {
    case "a":
    case "area":
    case "link":
      return findAttribute(element, "href") ? "link" : "generic";
    case "img":
      return attributeText(findAttribute(element, "alt"))?.trim() === "" && !isNamed(element) ? "presentation" : "img";
    case "input":
      return inputRoleName(element);
    case "section":
      return isNamed(element) ? "region" : "generic";
    case "select": {
      const size = Number(attributeValue(findAttribute(element, "size"))?.value);
      return size > 1 || findAttribute(element, "multiple") ? "listbox" : "combobox";
    }
    case "th":
      return attributeText(findAttribute(element, "scope")) === "col" ? "columnheader" : "rowheader";
    default:
      return NAMED_AS_THEIR_ROLE.has(name) ? name : ROLES.get(name);
  }
}

function inputRoleName(element: JSXOpeningElement): string | undefined {
  const type = attributeText(findAttribute(element, "type")) ?? "text";
  if (INPUTS_WITHOUT_ROLE.has(type)) return undefined;
  const textRole = type === "search" ? "searchbox" : "textbox";
  return INPUT_ROLES.get(type) ?? (findAttribute(element, "list") ? "combobox" : textRole);
}

function isNamed(element: JSXOpeningElement): boolean {
  return ["aria-label", "aria-labelledby", "title"].some((name) => findAttribute(element, name));
}

function byMember(groups: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(groups).flatMap(([role, names]) => names.split(" ").map((name) => [name, role])));
}
