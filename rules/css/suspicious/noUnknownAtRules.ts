import { declareLintRule } from "ecotone";
import { ast, closest, isKnownAtRule, isTailwindAtRule, unprefixed } from "ecotone/css";
import { noUnknownAtRulesOptions } from "../../../rule-options/generated.js";
import { isListed } from "../shared/name-lists.js";

/** At-rules that only exist inside another. */
const PARTS: Readonly<Record<string, RegExp>> = {
  page: /^(?:(?:top|bottom)-(?:center|(?:left|right)(?:-corner)?)|(?:left|right)-(?:top|middle|bottom))$/,
  "font-feature-values": /^(?:stylistic|historical-forms|styleset|character-variant|swash|ornaments|annotation)$/,
};

/**
 * Disallow at-rules that CSS does not have.
 *
 * The browser skips such a rule with everything in it. Tailwind's directives are known under `css.parser.tailwindDirectives`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * @meida print { nav { display: none; } }
 * ```
 *
 * ### Valid
 *
 * ```css
 * @media print { nav { display: none; } }
 * ```
 */
export default declareLintRule({
  name: "noUnknownAtRules",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "at-rule-no-unknown" }],
  options: noUnknownAtRulesOptions,
  query: ast("AtRule"),

  run({ node, options }) {
    const { name } = node;
    // The parser has its say about the directives of Tailwind and CSS Modules.
    if (isKnownAtRule(unprefixed(name)) || isTailwindAtRule(name) || name === "value") return false;
    const outer = closest(node, "AtRule")?.name ?? "";
    return !(Object.hasOwn(PARTS, outer) && PARTS[outer]?.test(name)) && !isListed(options.ignore, name);
  },

  diagnostic: ({ node }) => ({
    at: node.nameRange,
    message: `CSS has no at-rule \`@${node.name}\` here.`,
    why: "The browser ignores it, with everything in it.",
    help: "Check the spelling. If a build tool handles it, add it to the `ignore` option.",
  }),
});
