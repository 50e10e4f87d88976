import { declareLintRule, perOptions } from "ecotone";
import {
  attributeText,
  elementName,
  findAttribute,
  isHiddenFromScreenReader,
  type JSXChild,
  jsxElement,
} from "ecotone/js";
import { noAmbiguousAnchorTextOptions } from "../../../rule-options/generated.js";
import { wordsOf } from "../shared/words.js";

const phrasesOf = perOptions(({ words }: { readonly words: readonly string[] }) => new Set(words.map(normalize)));

/**
 * Disallow link texts that say nothing about their destination.
 *
 * Screen readers can list a page's links apart from the text around them, and there "here" means nothing.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <a href="/pricing">Learn more!</a>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <a href="/pricing">Compare the plans</a>;
 * ```
 */
export default declareLintRule({
  name: "noAmbiguousAnchorText",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/anchor-ambiguous-text" }],
  options: noAmbiguousAnchorTextOptions,
  query: jsxElement("a"),

  run({ node, options }) {
    if (node.selfClosing) return;
    const text = normalize(spokenText(node.parent));
    return phrasesOf(options).has(text) && text;
  },

  diagnostic: ({ node }, text) => ({
    at: node.parent,
    message: `The link text "${text}" does not say where the link leads.`,
    why: "A screen reader may announce it without the sentence around it.",
    help: "Name the destination in the text, or in an `aria-label`.",
  }),
});

function spokenText(node: JSXChild): string {
  if (node.type === "JSXText") return node.value;
  if (node.type !== "JSXElement" || isHiddenFromScreenReader(node.openingElement)) return "";
  const tag = node.openingElement;
  const label = attributeText(findAttribute(tag, "aria-label"));
  const alt = elementName(tag) === "img" ? attributeText(findAttribute(tag, "alt")) : undefined;
  return label || alt || node.children.map(spokenText).join(" ");
}

function normalize(text: string): string {
  return wordsOf(text.toLowerCase().replace(/[,.?¿!¡‽;:]/g, "")).join(" ");
}
