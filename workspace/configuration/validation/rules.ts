import { categoryFrom, splitCategory } from "../../../analyzer/category.js";
import { suggestName } from "../../../analyzer/nearest-name.js";
import {
  asRuleObject,
  type GroupSetting,
  groupsOf,
  membersOf,
  type Override,
  type RuleObject,
  type RuleSetting,
} from "../../../schema/configuration.js";
import { currentCategoryOf } from "../../../schema/former-rules.js";
import type { RuleKind } from "../../../schema/rule-settings.js";
import { type KeyPath, type Layer, type Mistake, partsOf } from "../layer.js";
import { KINDS, type Registry, type RuleEntry } from "../rules/registry.js";
import { optionMistakes } from "./options.js";
import { MIGRATION_ADVICE, RENAMED_RULES } from "./version-one.js";

const SECTIONS = { lint: ["linter", "rules"], assist: ["assist", "actions"] };

/** Checks a layer's groups, rules, options and domains, as they are written, against those that exist. */
export async function checkRules({ configuration }: Layer, registry: Registry): Promise<Mistake[]> {
  const mistakes: Mistake[] = [];
  for (const { at, part } of partsOf(configuration)) {
    mistakes.push(...domainMistakes(part, at, registry));
    for (const kind of KINDS) {
      for (const [group, setting] of membersOf<GroupSetting>(groupsOf(part, kind))) {
        const groupAt = [...at, ...SECTIONS[kind], group];
        if (!registry.groupNames(kind).includes(group)) mistakes.push(unknownGroup(kind, group, groupAt, registry));
        else if (typeof setting !== "string") await checkGroup(kind, group, membersOf<RuleSetting>(setting), groupAt);
      }
    }
  }
  return mistakes;

  async function checkGroup(
    kind: RuleKind,
    group: string,
    rules: Map<string, RuleSetting>,
    at: KeyPath,
  ): Promise<void> {
    for (const [name, setting] of rules) {
      const category = currentCategoryOf(categoryFrom(kind, group, name));
      const entry = registry.entries.get(category);
      const rule = asRuleObject(setting);
      if (entry) mistakes.push(...(await settingMistakes(entry, rule, [...at, name])));
      else if (!registry.categories.has(category)) mistakes.push(unknownRule(kind, group, name, at, registry));
    }
  }
}

async function settingMistakes(entry: RuleEntry, { fix, options }: RuleObject, at: KeyPath): Promise<Mistake[]> {
  const mistakes = options ? await optionMistakes(entry, options, [...at, "options"]) : [];
  // A built-in rule may lack a fix that Biome's has, and a configuration that Biome accepts has to load.
  if (!fix || entry.isBuiltin || entry.variants.some((rule) => rule.fixKind)) return mistakes;
  return [
    ...mistakes,
    { at: [...at, "fix"], isKey: true, message: `\`${entry.name}\` has no fix.`, help: "Remove `fix`." },
  ];
}

function domainMistakes(part: Override, at: KeyPath, registry: Registry): Mistake[] {
  return Object.keys(part.linter?.domains ?? {})
    .filter((name) => !registry.domains.has(name))
    .map((name) => ({
      at: [...at, "linter", "domains", name],
      isKey: true,
      message: `There is no domain \`${name}\`.`,
      help: suggestName(name, [...registry.domains]),
    }));
}

function unknownGroup(kind: RuleKind, name: string, at: KeyPath, registry: Registry): Mistake {
  const suggestion = suggestName(name, [...registry.groupNames(kind), "preset", "recommended"]) ?? "";
  const help = whereItBelongs(name, registry) ?? `${suggestion} A plugin's group exists once \`plugins\` lists it.`;
  return { at, isKey: true, message: `There is no group \`${name}\`.`, help };
}

function unknownRule(kind: RuleKind, group: string, name: string, groupAt: KeyPath, registry: Registry): Mistake {
  const at = [...groupAt, name];
  const successor = RENAMED_RULES.get(name);
  if (successor) {
    const help = `Use \`${successor}\`. ${whereItBelongs(successor, registry) ?? ""} ${MIGRATION_ADVICE}`;
    return { at, isKey: true, message: `\`${name}\` is a rule of Biome 1.x.`, help };
  }
  const elsewhere = splitCategory(registry.nearest(categoryFrom(kind, group, name)) ?? "").name;
  const help =
    whereItBelongs(name, registry) ??
    suggestName(name, [...registry.ruleNames(kind, group), "preset", "recommended"]) ??
    (elsewhere && `Did you mean \`${elsewhere}\`? ${whereItBelongs(elsewhere, registry)}`);
  return { at, isKey: true, message: `The group \`${group}\` has no rule \`${name}\`.`, help };
}

function whereItBelongs(name: string, registry: Registry): string | undefined {
  const { kind, group } = splitCategory(registry.categoriesNamed(name)[0] ?? "");
  return group && `It belongs in \`${[...SECTIONS[kind as RuleKind], group].join(".")}\`.`;
}
