import { declareLintRule } from "ecotone";
import { attributeExpression, attributeValue, findAttribute, jsxElement, stringValue } from "ecotone/js";

/**
 * Disallow the words "image", "picture" and "photo" in an image's `alt`.
 *
 * A screen reader already announces the element as an image.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <img src="pier.jpg" alt="A photo of the pier" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <img src="pier.jpg" alt="The pier at dusk" />;
 * ```
 */
export default declareLintRule({
  name: "noRedundantAlt",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/img-redundant-alt" }],
  query: jsxElement("img"),

  run({ node }) {
    const hidden = findAttribute(node, "aria-hidden");
    if (hidden && String(attributeValue(hidden)?.value) !== "false") return;
    const alt = findAttribute(node, "alt");
    const value = attributeExpression(alt);
    const texts =
      value?.type === "TemplateLiteral" ? value.quasis.map((quasi) => quasi.value.raw) : [stringValue(value) ?? ""];
    return texts.some((text) => /(?:^|\s)(?:image|photo|picture)(?:\s|$)/i.test(text)) && alt?.value;
  },

  diagnostic: (_ctx, value) => ({
    at: value,
    message: "This `alt` says that the image is an image.",
    why: "A screen reader announces that itself, so the listener hears it twice.",
    help: 'Describe what it shows, without "image", "picture" or "photo".',
  }),
});
