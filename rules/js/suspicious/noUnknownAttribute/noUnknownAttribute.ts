import { declareLintRule } from "ecotone";
import { ariaAttributes, ast, attributeName, elementName, findAttribute, type JsFile } from "ecotone/js";
import { noUnknownAttributeOptions } from "../../../../rule-options/generated.js";
import { admitsReact } from "../../shared/react-version.js";
import { domProps, reactSpellingOf } from "./dom-props.js";

/** Not custom elements, which take any attribute, nor the tags that the fbt translation compiler removes. */
const CHECKED_TAG = /^(?!fb[st]$)[a-z][^-.]*$/;
const DATA_ATTRIBUTE = /^data-(?!xml)[^:]+$/i;

/**
 * Disallow attributes that React does not know on a DOM element.
 *
 * React has its own, mostly camel-cased, names for attributes and events. A handler under another name is never
 * called, and an attribute on the wrong element does nothing. Props that came with React 19 or 19.3 are known only when
 * package.json admits that version. Custom elements are not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <td colspan={2} />;
 * ```
 *
 * ```jsx,expect_diagnostic
 * <span download="report.pdf" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <td colSpan={2} data-column="total" aria-live="polite" />;
 * ```
 */
export default declareLintRule({
  name: "noUnknownAttribute",
  version: "0.1.0",
  severity: "warn",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/no-unknown-property" }],
  options: noUnknownAttributeOptions,
  query: ast("JSXOpeningElement"),

  run({ node, file, options }) {
    const tag = elementName(node);
    if (!CHECKED_TAG.test(tag) || findAttribute(node, "is")) return;
    return node.attributes
      .filter((attribute) => attribute.type === "JSXAttribute")
      .filter((attribute) => {
        const name = attributeName(attribute);
        return !isKnown(name, tag, file) && !options.ignore.includes(name);
      });
  },

  diagnostic: ({ node }, attribute) => ({
    at: attribute,
    message: `React does not know \`${attributeName(attribute)}\` on \`<${elementName(node)}>\`.`,
    why: "It is ignored, or reaches the DOM with a warning.",
    help: adviceFor(attributeName(attribute), elementName(node)),
  }),
});

function isKnown(name: string, tag: string, file: JsFile): boolean {
  const prop = domProps().get(name);
  if (!prop)
    return name.startsWith("aria-")
      ? ariaAttributes().has(name)
      : name.startsWith("data-") && DATA_ATTRIBUTE.test(name);
  if (prop.tags && !prop.tags.includes(tag)) return false;
  return !(prop.since && !admitsReact(file, ...prop.since)) && !(prop.until && admitsReact(file, ...prop.until));
}

function adviceFor(name: string, tag: string): string {
  const { tags, since } = domProps().get(name) ?? {};
  if (tags && !tags.includes(tag)) return `Use it only on ${tags.map((each) => `\`<${each}>\``).join(", ")}.`;
  if (since) return `Depend on React ${since.join(".")} or later in package.json.`;
  const spelling = reactSpellingOf(name);
  return spelling ? `Write \`${spelling}\`.` : "Remove it, or use a `data-` attribute for data of your own.";
}
