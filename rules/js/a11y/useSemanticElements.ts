import { declareLintRule } from "ecotone";
import {
  attributeText,
  elementName,
  explicitRole,
  findAttribute,
  type JSXOpeningElement,
  jsxAttribute,
} from "ecotone/js";
import { isBuiltInElement } from "../shared/interactivity.js";

/** For each role, the tags that have it. Some need an attribute as well: `input type=radio`. */
const NATIVE: Readonly<Record<string, string>> = {
  article: "article",
  banner: "header",
  blockquote: "blockquote",
  button: "button",
  caption: "caption, figcaption, legend",
  cell: "td",
  checkbox: "input type=checkbox",
  code: "code",
  columnheader: "th scope=col",
  complementary: "aside",
  contentinfo: "footer",
  deletion: "del, s",
  emphasis: "em",
  figure: "figure",
  form: "form",
  generic: "div, span",
  grid: "table",
  gridcell: "td",
  group: "fieldset",
  heading: "h1, h2, h3, h4, h5, h6",
  insertion: "ins",
  link: "a, link",
  list: "ol, ul",
  listitem: "li",
  main: "main",
  mark: "mark",
  meter: "meter",
  navigation: "nav",
  paragraph: "p",
  radio: "input type=radio",
  region: "section",
  row: "tr",
  rowgroup: "tbody, tfoot, thead",
  rowheader: "th scope=row",
  search: "search",
  searchbox: "input type=search",
  separator: "hr",
  strong: "strong",
  subscript: "sub",
  superscript: "sup",
  table: "table",
  term: "dfn",
  textbox: "textarea, input type=text",
  time: "time",
};

/**
 * Prefer a native element to a `role` that imitates it.
 *
 * The element brings its focus, key handling and styles along, where a role only changes what is announced.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <div role="navigation">{links}</div>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <nav>{links}</nav>;
 * ```
 */
export default declareLintRule({
  name: "useSemanticElements",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/prefer-tag-over-role" }],
  query: jsxAttribute("role"),

  run({ node: { parent: element } }) {
    const role = isBuiltInElement(element) && explicitRole(element);
    const tags = role && NATIVE[role.name]?.split(", ");
    return tags && !tags.some((tag) => matches(element, tag)) && { role, tags };
  },

  diagnostic: ({ node }, { role, tags }) => ({
    at: node,
    suppressAt: node.parent,
    message: `HTML has an element for the role \`${role.name}\`.`,
    why: "A role changes what is announced, but brings none of the element's behaviour.",
    help: `Use ${tags.map((tag) => `\`<${tag.replace(/=(\w+)/, '="$1"')}>\``).join(" or ")}.`,
  }),
});

function matches(element: JSXOpeningElement, tag: string): boolean {
  const [name, attribute, value] = tag.split(/[ =]/);
  return elementName(element) === name && (!attribute || attributeText(findAttribute(element, attribute)) === value);
}
