import { splitCategory } from "../../../analyzer/category.js";
import type { Rule } from "../../../analyzer/rule.js";
import type { Configuration } from "../../../schema/configuration.js";
import { formerCategoriesOf } from "../../../schema/former-rules.js";
import { activeSetting, isSetByName } from "../rules/enablement.js";
import type { LackingRule } from "../rules/registry.js";
import type { ProjectBiome } from "./project-biome.js";

/** It orders a third of all class lists differently from its predecessor, `useSortedClasses`. */
const SORTED_CLASSES = "useTailwindSortedClasses";

/**
 * Those of the active rules that stay with a Biome that knows them under a former name, because they would mean
 * something else here. That is so for a rule that is just `on`, since many got another severity on leaving the nursery.
 * Naming a rule in a configuration that is `hidden` from Biome asks for Ecotone's.
 */
export function keptByBiome(
  biome: ProjectBiome,
  active: ReadonlyMap<string, Rule>,
  configuration: Configuration,
  hidden: readonly Configuration[],
): LackingRule[] {
  return [...active]
    .filter(([category, { kind }]) => kind === "lint" && formerCategoriesOf(category).length > 0)
    .map(([category, { domains }]): LackingRule => {
      const { group = "", name = "" } = splitCategory(category);
      return { category, kind: "lint", group, name, isBuiltin: true, domains };
    })
    .filter((rule) => isSetByName(rule, configuration) && !hidden.some((each) => isSetByName(rule, each)))
    .filter((rule) => rule.name === SORTED_CLASSES || activeSetting(rule, configuration).level === "on")
    .filter(({ category }) => (biome.vocabulary.nameOf(category) ?? category) !== category);
}
