import { declareLintRule, replace } from "ecotone";
import { quote, semantic } from "ecotone/js";
import { useTranslatedTextOptions } from "../rule-options/generated.js";

/**
 * Require words in JSX to go through the translator.
 *
 * Text that is written straight into an element stays English in every locale.
 *
 * The fix is unsafe because the text may have no translation yet. It is offered where the translator is in scope.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * const Title = ({ t }) => <h1>Your orders</h1>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const Title = ({ t }) => <h1>{t("Your orders")}</h1>;
 * ```
 */
export default declareLintRule({
  name: "useTranslatedText",
  version: "next",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  options: useTranslatedTextOptions,
  query: semantic("JSXText"),

  run({ node, file }) {
    const text = file.slice(node);
    if (!/\p{L}/u.test(text.replace(/&#?\w+;/g, ""))) return;
    return { start: node.end - text.trimStart().length, end: node.start + text.trimEnd().length };
  },

  diagnostic: ({ options }, words) => ({
    at: words,
    message: "This text is not translated.",
    why: "Customers see it in English, whatever their locale.",
    help: `Pass it through \`${options.translator}\`.`,
  }),

  action({ node, file, model, options: { translator } }, words) {
    const text = file.slice(words).replace(/\s*\n\s*/g, " ");
    // An entity such as `&amp;` means nothing in a string.
    if (!model.lookup(translator, node) || /&#?\w+;/.test(text)) return;
    return {
      message: `Wrap it in \`${translator}()\`.`,
      edits: replace(words, `{${translator}(${quote(file, text)})}`),
    };
  },
});
