import { categoryFrom, splitCategory } from "../../../analyzer/category.js";
import {
  type Configuration,
  type GroupSetting,
  type Groups,
  groupsOf,
  type Level,
  membersOf,
  type Override,
  type RuleSetting,
} from "../../../schema/configuration.js";
import { currentCategoryOf } from "../../../schema/former-rules.js";
import { lackingRuleTraits } from "../../../schema/lacking-rules.generated.js";
import type { RuleKind } from "../../../schema/rule-settings.js";
import { KINDS, type Registry } from "./registry.js";

/** A valid configuration with each rule under its present name. `found` receives the former categories. */
export function withCurrentNames(configuration: Configuration, registry: Registry, found: Set<string>): Configuration {
  const rename = <Part extends Override>(part: Part): Part => {
    const [rules, actions] = KINDS.map((kind) => renamedGroups(kind, groupsOf(part, kind) ?? {}, registry, found));
    return {
      ...part,
      ...(rules && { linter: { ...part.linter, rules } }),
      ...(actions && { assist: { ...part.assist, actions } }),
    };
  };
  const { overrides } = configuration;
  return { ...rename(configuration), ...(overrides && { overrides: overrides.map(rename) }) };
}

/** `undefined` when there is nothing to rename. A setting under the present name wins, as in `biome migrate`. */
function renamedGroups(kind: RuleKind, groups: Groups, registry: Registry, found: Set<string>): Groups | undefined {
  let renamed: Record<string, GroupSetting> | undefined;
  for (const [group, rules] of membersOf<GroupSetting>(groups)) {
    for (const [name, setting] of typeof rules === "string" ? [] : membersOf<RuleSetting>(rules)) {
      const former = categoryFrom(kind, group, name);
      const current = currentCategoryOf(former);
      if (current === former) continue;
      found.add(former);
      renamed ??= { ...groups } as Record<string, GroupSetting>;
      const { [name]: _moved, ...others } = renamed[group] as Exclude<GroupSetting, Level>;
      renamed[group] = others;

      const { group: newGroup = "", name: newName = "" } = splitCategory(current);
      const written = groups[newGroup];
      if (typeof written === "object" && newName in written) continue;
      const target = renamed[newGroup];
      const members = typeof target === "string" ? spelledOut(kind, newGroup, target, registry) : target;
      renamed[newGroup] = { ...members, [newName]: setting };
    }
  }
  return renamed;
}

/** A level for a whole group as a level for each rule, so that one can differ. It switches on no rule of a domain. */
function spelledOut(kind: RuleKind, group: string, level: Level, registry: Registry): Record<string, Level> {
  const hasDomain = (name: string): boolean =>
    (
      registry.entries.get(categoryFrom(kind, group, name))?.variants ?? [
        lackingRuleTraits[categoryFrom(kind, group, name)],
      ]
    ).some((rule) => rule?.domains?.length);
  const names = registry.ruleNames(kind, group).filter((name) => level === "off" || !hasDomain(name));
  return Object.fromEntries(names.map((name) => [name, level]));
}
