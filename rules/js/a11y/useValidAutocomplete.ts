import { declareLintRule } from "ecotone";
import { attributeValue, elementName, jsxAttribute } from "ecotone/js";
import { useValidAutocompleteOptions } from "../../../rule-options/generated.js";
import { wordsOf } from "../shared/words.js";

const CONTACT_KINDS = new Set(["home", "work", "mobile", "fax", "pager"]);
const CONTACT_FIELDS = new Set(
  wordsOf(
    "email impp tel tel-area-code tel-country-code tel-extension tel-local tel-local-prefix tel-local-suffix tel-national",
  ),
);
const FIELDS = new Set([
  ...CONTACT_FIELDS,
  ...wordsOf(`on off none webauthn name honorific-prefix given-name additional-name family-name honorific-suffix nickname
    username new-password current-password one-time-code organization-title organization street-address address-line1
    address-line2 address-line3 address-level1 address-level2 address-level3 address-level4 country country-name
    postal-code cc-name cc-given-name cc-additional-name cc-family-name cc-number cc-exp cc-exp-month cc-exp-year cc-csc
    cc-type transaction-currency transaction-amount language bday bday-day bday-month bday-year sex url photo`),
]);

/**
 * Require `autoComplete` on an input to be a value that browsers know.
 *
 * Autofill and assistive technology learn a field's purpose from it, and ignore anything else.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <input name="zip" autoComplete="zip" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <input name="zip" autoComplete="postal-code" />;
 * ```
 */
export default declareLintRule({
  name: "useValidAutocomplete",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/autocomplete-valid" }],
  options: useValidAutocompleteOptions,
  query: jsxAttribute("autoComplete", "autocomplete"),

  run({ node, options }) {
    const name = elementName(node.parent);
    if (name !== "input" && !options.inputComponents.includes(name)) return;
    const constant = node.value && attributeValue(node);
    return constant && !isValid(wordsOf(String(constant.value)));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "Browsers do not know this autocomplete value.",
    why: "They cannot tell what the field is for, so they will not fill it in reliably.",
    help: "Use one of HTML's autofill field names, such as `email` or `postal-code`, or `off`.",
  }),
});

function isValid(words: readonly string[]): boolean {
  const [first] = words;
  if (first === undefined || first.startsWith("section-")) return true;
  const [head = "", ...rest] = first === "billing" || first === "shipping" ? words.slice(1) : words;
  const startsWell = CONTACT_KINDS.has(head) ? CONTACT_FIELDS.has(rest[0] ?? "") : FIELDS.has(head);
  return startsWell && rest.every((word) => FIELDS.has(word));
}
