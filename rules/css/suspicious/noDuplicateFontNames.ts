import { declareLintRule } from "ecotone";
import { ast } from "ecotone/css";
import { findRepeats } from "../../shared/repeats.js";
import { fontFamiliesOf } from "../shared/fonts.js";

/**
 * Disallow naming a font twice in one list.
 *
 * The second mention is never reached. `monospace, monospace` is allowed, because it stops browsers from shrinking the text.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * code { font-family: Menlo, Consolas, "Menlo", monospace; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * code { font-family: Menlo, Consolas, monospace; }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateFontNames",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "font-family-no-duplicate-names" }],
  query: ast("Declaration"),

  run({ node }) {
    const families = fontFamiliesOf(node).filter(({ isGeneric }) => !isGeneric || node.name === "font-family");
    if (families.length === 2 && families.every(({ name, isGeneric }) => isGeneric && name === "monospace")) return;
    return findRepeats(families, ({ name, isGeneric }) => (isGeneric ? name : `"${name}"`))[0];
  },

  diagnostic: (_ctx, { first, second }) => ({
    at: second,
    message: `The font \`${second.name}\` is already in this list.`,
    why: "The browser takes the first font that it has, so a repeat is never used.",
    details: [{ at: first, message: "It is first named here." }],
    help: "Remove the repeat.",
  }),
});
