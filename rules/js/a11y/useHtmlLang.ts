import { declareLintRule } from "ecotone";
import { jsxElement } from "ecotone/js";
import { lacksText } from "../shared/jsx-attributes.js";

/**
 * Require a `lang` on `<html>`.
 *
 * Screen readers choose their pronunciation by it, and browsers their hyphenation and offers to translate.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <html dir="ltr"><body /></html>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <html lang="pt" dir="ltr"><body /></html>;
 * ```
 */
export default declareLintRule({
  name: "useHtmlLang",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/html-has-lang" }],
  query: jsxElement("html"),

  run: ({ node }) => lacksText(node, "lang"),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This page does not state its language.",
    why: "A screen reader may read it with the pronunciation of another one.",
    help: 'Add a `lang`, such as `lang="en"`.',
  }),
});
