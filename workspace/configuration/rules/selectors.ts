import { categoryFrom, covers, ESLINT, splitCategory } from "../../../analyzer/category.js";
import { nearestName } from "../../../analyzer/nearest-name.js";
import type { Rule } from "../../../analyzer/rule.js";
import { currentCategoryOf, formerCategories, formerCategoriesOf } from "../../../schema/former-rules.js";
import type { Problem } from "../../problem.js";
import type { Registry, RuleName } from "./registry.js";

/** The values of `--only` and `--skip`. */
export interface Selection {
  readonly only: readonly string[];
  readonly skip: readonly string[];
}

const PLUGINS = ["plugin", "lint/plugin"];

/** Whether a rule runs, given whether the configuration enables it. */
export function isSelected(
  { only, skip }: Selection,
  entry: RuleName,
  rule: Pick<Rule, "domains">,
  isEnabled: boolean,
): boolean {
  const names = (selector: string): boolean =>
    selectorsOf(entry.category).includes(selector) || (rule.domains?.includes(selector) ?? false);
  const namesPlugins = (selector: string): boolean => !entry.isBuiltin && PLUGINS.includes(selector);
  if (skip.some(names) || skip.some(namesPlugins)) return false;
  if (only.length === 0) return isEnabled;
  return only.some(names) || (isEnabled && only.some(namesPlugins));
}

/** Whether the plugins that are written for Biome run. */
export function selectsPlugins({ only, skip }: Selection): boolean {
  const namesPlugins = (selector: string): boolean => PLUGINS.includes(selector);
  return !skip.some(namesPlugins) && (only.length === 0 || only.some(namesPlugins));
}

export function selectorProblems({ only, skip }: Selection, registry: Registry): Problem[] {
  const categories = [...registry.categories, ...registry.broadCategories()];
  const valid = new Set([...categories.flatMap(selectorsOf), ...registry.domains, ...PLUGINS]);
  return Object.entries({ only, skip }).flatMap(([flag, selectors]) =>
    selectors
      .filter((selector) => !valid.has(selector) && !isSyntaxRule(selector) && !covers(ESLINT, selector))
      .map((selector): Problem => {
        const nearest = registry.nearest(selector)?.replace(/^\w+\//, "") ?? nearestName(selector, valid);
        const message = `\`--${flag}=${selector}\` names no rule, group or domain.`;
        return {
          category: "flags/invalid",
          severity: "error",
          message,
          ...(nearest && { help: `Did you mean \`${nearest}\`?` }),
        };
      }),
  );
}

/** The former categories that `selectors` name. A bare name that a rule has kept is not one. */
export function formerSelections(selectors: readonly string[]): string[] {
  if (selectors.length === 0) return [];
  return formerCategories().filter((former) => {
    const current = spellingsOf(currentCategoryOf(former));
    return spellingsOf(former).some((spelling) => selectors.includes(spelling) && !current.includes(spelling));
  });
}

function selectorsOf(category: string): string[] {
  const { kind, group } = splitCategory(category);
  return group === undefined ? [] : [group, categoryFrom(kind, group), ...ruleSelectorsOf(category)];
}

function ruleSelectorsOf(category: string): string[] {
  return [category, ...formerCategoriesOf(category)].flatMap(spellingsOf);
}

function spellingsOf(category: string): string[] {
  const { group, name } = splitCategory(category);
  return name === undefined ? [] : [name, `${group}/${name}`, category];
}

/** Biome has rules of this kind. Here the parser does their work. */
function isSyntaxRule(selector: string): boolean {
  const { kind, group } = splitCategory(selector);
  return kind === "syntax" && group !== undefined;
}
