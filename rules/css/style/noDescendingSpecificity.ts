import { declareLintRule } from "ecotone";
import {
  ast,
  type Block,
  type CssFile,
  closest,
  compareSpecificity,
  isLegacyPseudoElement,
  type Selector,
  specificityOf,
} from "ecotone/css";
import { resolvedSelectors, spellingOf } from "../shared/resolved-selectors.js";

interface Descent {
  readonly selector: Selector;
  readonly stronger: Selector;
}

/**
 * Disallow a selector that comes after a more specific one with the same target.
 *
 * A later rule reads like an override, but the more specific selector wins wherever it stands. Selectors are compared when they end
 * in the same compound, pseudo-classes aside, and are inside the same at-rule. Rules without declarations are skipped.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .toolbar .icon { width: 1rem; }
 * .icon { width: 2rem; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .icon { width: 2rem; }
 * .toolbar .icon { width: 1rem; }
 * ```
 */
export default declareLintRule({
  name: "noDescendingSpecificity",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "stylelint", rule: "no-descending-specificity" }],
  query: ast("StyleSheet"),

  run({ file }) {
    const descents: Descent[] = [];
    const strongest = new Map<string, Selector>();
    for (const rule of file.nodes("StyleRule")) {
      if (!setsStyles(rule.block)) continue;
      const context = closest(rule, "AtRule")?.start;
      for (const selector of rule.selectors) {
        let stronger: Selector | undefined;
        for (const target of targetsOf(file, selector)) {
          const key = `${context} ${target}`;
          const rival = strongest.get(key);
          const order = rival ? compareSpecificity(specificityOf(selector), specificityOf(rival)) : 1;
          if (order > 0) strongest.set(key, selector);
          if (order < 0) stronger ??= rival;
        }
        if (stronger) descents.push({ selector, stronger });
      }
    }
    return descents;
  },

  diagnostic: (_ctx, { selector, stronger }) => ({
    at: selector,
    message: `This selector is less specific (${specificityOf(selector).join(", ")}) than an earlier one with the same target.`,
    why: "It looks like an override, but loses wherever both match.",
    details: [{ at: stronger, message: `This one has specificity (${specificityOf(stronger).join(", ")}).` }],
    help: "Put the less specific selector first.",
  }),
});

function setsStyles({ children }: Block): boolean {
  return children.some((child) =>
    child.type === "AtRule" ? child.block && setsStyles(child.block) : child.type === "Declaration",
  );
}

function targetsOf(file: CssFile, selector: Selector): string[] {
  return (file.get(resolvedSelectors).get(selector) ?? []).flatMap((compounds) => {
    const parts = compounds
      .at(-1)
      ?.parts.filter((part) => part.type !== "PseudoClassSelector" || isLegacyPseudoElement(part.name));
    return parts?.length ? spellingOf(file, parts) : [];
  });
}
