import { declareLintRule, type Range, span } from "ecotone";
import { ast, type CssFile, closest, hasNestingSelector, type StyleRule } from "ecotone/css";
import { findRepeats } from "../../shared/repeats.js";
import { type Compound, type ResolvedSelector, resolvedSelectors, spellingOf } from "../shared/resolved-selectors.js";

/**
 * Disallow two rules with the same selectors.
 *
 * Styles for one thing are easier to follow in one place. Rules are compared inside the same at-rule, after nesting is resolved.
 * Spacing, the case of element names, and the order within a list or a compound make no difference.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .tab.active { color: navy; }
 * .active.tab { border: 0; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .tab.active { color: navy; }
 * @media print { .tab.active { color: black; } }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateSelectors",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "stylelint", rule: "no-duplicate-selectors" }],
  query: ast("StyleSheet"),

  run: ({ file }) =>
    findRepeats(file.nodes("StyleRule"), (rule) => keyOf(file, rule)).flatMap(({ first, later }) =>
      later.map((rule) => ({ first, rule })),
    ),

  diagnostic: (_ctx, { first, rule }) => ({
    at: selectorsOf(rule),
    message: "An earlier rule has the same selectors.",
    why: "Whoever reads one of the two rules misses the styles in the other.",
    details: [{ at: selectorsOf(first), message: "This is the earlier rule." }],
    help: "Merge them.",
  }),
});

function keyOf(file: CssFile, rule: StyleRule): string {
  const lists = rule.selectors.map((selector) => file.get(resolvedSelectors).get(selector) ?? []);
  const isUnresolved = (list: readonly ResolvedSelector[]): boolean =>
    list.length === 0 || list.flat().some(hidesNesting);
  if (lists.length === 0 || lists.some(isUnresolved)) return `unresolved ${rule.start}`;
  const spellings = lists
    .flat()
    .map((compounds) => compounds.map(({ combinator, parts }) => combinator + spellingOf(file, parts)).join(""));
  return `${closest(rule, "AtRule")?.start} ${spellings.sort().join()}`;
}

function hidesNesting({ parts }: Compound): boolean {
  return parts.some((part) => "selectors" in part && part.selectors.some(hasNestingSelector));
}

function selectorsOf(rule: StyleRule): Range {
  return span(rule, rule.selectors.at(-1) ?? rule);
}
