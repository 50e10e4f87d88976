import { declareLintRule } from "ecotone";
import { type AriaAttribute, ariaAttributes, attributeName, attributeValue } from "ecotone/js";
import { ariaAttribute } from "../shared/jsx-attributes.js";
import { wordsOf } from "../shared/words.js";

/**
 * Require each `aria-*` attribute to have a value of its type.
 *
 * Assistive technology treats any other value as if the attribute were absent.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <button type="button" aria-expanded="yes" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="button" aria-expanded="true" />;
 * ```
 */
export default declareLintRule({
  name: "useValidAriaValues",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/aria-proptypes" }],
  query: ariaAttribute(),

  run({ node }) {
    const constant = node.value && attributeValue(node);
    const definition = constant && ariaAttributes().get(attributeName(node));
    return definition && !accepts(definition, String(constant.value)) && definition;
  },

  diagnostic: ({ node }, definition) => ({
    at: node,
    message: `\`${attributeName(node)}\` does not take this value.`,
    why: "Assistive technology will act as if the attribute were not there.",
    help: `Give it ${expectation(definition)}.`,
  }),
});

function accepts({ type, values }: AriaAttribute, text: string): boolean {
  switch (type) {
    case "token":
      return values.includes(text);
    case "tokenlist":
      return text !== "" && wordsOf(text).every((word) => values.includes(word));
    case "integer":
      return /^(?:\+?\d+|-1)$/.test(text);
    case "number":
      return /^\S+$/.test(text) && !Number.isNaN(Number(text));
    case "id":
      return /^\S+$/.test(text);
    default:
      return text !== "";
  }
}

function expectation({ type, values }: AriaAttribute): string {
  const tokens = values.map((value) => `\`${value}\``).join(", ");
  return {
    token: `one of ${tokens}`,
    tokenlist: `one or more of ${tokens}`,
    integer: "a whole number",
    number: "a number",
    id: "one element's `id`",
    idlist: "the `id` of one or more elements",
    string: "some text",
  }[type];
}
