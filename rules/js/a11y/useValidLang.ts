import { declareLintRule } from "ecotone";
import { attributeValue, findAttribute, jsxElement } from "ecotone/js";

/** Codes that `Intl` has a name for, but that stand for no language, script or country. */
const UNASSIGNED = /^(?:und|Zzzz|EU|EZ|UK|UN|Q[M-Z]|X[A-JL-Z]|ZZ)$/;

/**
 * Require the `lang` of `<html>` to be a real language, with an optional script and region.
 *
 * A screen reader cannot choose a voice for a tag that it does not know. The parts are written as in `sr-Latn-RS`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <html lang="english" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <html lang="pt-BR" />;
 * ```
 */
export default declareLintRule({
  name: "useValidLang",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/lang" }],
  query: jsxElement("html"),

  run({ node }) {
    const lang = findAttribute(node, "lang");
    const constant = attributeValue(lang);
    return constant && !isLanguageTag(String(constant.value)) && lang?.value;
  },

  diagnostic: (_ctx, value) => ({
    at: value,
    message: "This is not a known language tag.",
    why: "A screen reader cannot choose its pronunciation by it.",
    help: "Write ISO codes for the language and, if needed, the script and the region: `de`, `pt-BR`, `sr-Latn-RS`.",
  }),
});

function isLanguageTag(tag: string): boolean {
  const [, language, script, region] = /^([a-z]{2,3})(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3}))?$/.exec(tag) ?? [];
  if (!language) return false;
  return (
    isKnown("language", language) && (!script || isKnown("script", script)) && (!region || isKnown("region", region))
  );
}

function isKnown(type: Intl.DisplayNamesType, code: string): boolean {
  return !UNASSIGNED.test(code) && new Intl.DisplayNames("en", { type, fallback: "none" }).of(code) !== undefined;
}
