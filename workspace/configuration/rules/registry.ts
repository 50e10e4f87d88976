import { categoryFrom, covers, splitCategory } from "../../../analyzer/category.js";
import { nearestName } from "../../../analyzer/nearest-name.js";
import type { JsonSchema } from "../../../analyzer/options.js";
import { categoryOf, type Plugin } from "../../../analyzer/plugin.js";
import type { Rule } from "../../../analyzer/rule.js";
import { biomeRuleNames } from "../../../schema/biome-rules.generated.js";
import { DOMAINS } from "../../../schema/domains.js";
import { removedCategories } from "../../../schema/former-rules.js";
import { type LackingRuleTraits, lackingRuleTraits } from "../../../schema/lacking-rules.generated.js";
import type { RuleKind } from "../../../schema/rule-settings.js";

export const KINDS: readonly RuleKind[] = ["lint", "assist"];

export interface RuleName {
  readonly category: string;
  readonly kind: RuleKind;
  readonly group: string;
  readonly name: string;
  readonly isBuiltin: boolean;
}

/** A rule as a configuration sees it: one name, implemented for one or more languages. */
export interface RuleEntry extends RuleName {
  readonly variants: readonly Rule[];
}

/** One of Biome's rules that Ecotone lacks. */
export interface LackingRule extends RuleName, LackingRuleTraits {}

export function schemaOf(entry: RuleEntry | undefined): JsonSchema | undefined {
  return entry?.variants.find(({ options }) => options)?.options?.schema;
}

/** Every name that a configuration, a flag or a suppression may use. */
export class Registry {
  /** The rules that can run, by category. */
  readonly entries = new Map<string, RuleEntry>();
  /** Those, and Biome's rules that Ecotone lacks, under their present names. */
  readonly categories = new Set<string>(removedCategories);
  readonly domains = new Set(Object.keys(DOMAINS));
  readonly #groups = { lint: new Set<string>(), assist: new Set<string>() };
  #lacking: readonly LackingRule[] | undefined;

  constructor(builtins: readonly Plugin[], plugins: readonly Plugin[]) {
    for (const plugin of [...builtins, ...plugins]) {
      const isBuiltin = builtins.includes(plugin);
      if (!isBuiltin) this.#groups.lint.add(plugin.name);
      for (const rule of plugin.rules) this.#add(plugin, rule, isBuiltin);
    }
    for (const kind of KINDS) {
      for (const [group, names] of Object.entries(biomeRuleNames[kind])) {
        this.#groups[kind].add(group);
        for (const name of names) this.categories.add(categoryFrom(kind, group, name));
      }
    }
  }

  get lacking(): readonly LackingRule[] {
    this.#lacking ??= [...this.categories]
      .filter((category) => !this.entries.has(category))
      .map((category) => {
        const { kind, group = "", name = "" } = splitCategory(category);
        return { category, kind: kind as RuleKind, group, name, isBuiltin: true, ...lackingRuleTraits[category] };
      });
    return this.#lacking;
  }

  groupNames(kind: RuleKind): string[] {
    return [...this.#groups[kind]];
  }

  ruleNames(kind: RuleKind, group: string): string[] {
    const broad = categoryFrom(kind, group);
    return [...this.categories].filter((category) => covers(broad, category)).map(nameIn);
  }

  categoriesNamed(name: string): string[] {
    return [...this.categories].filter((category) => nameIn(category) === name);
  }

  /** `lint`, `assist`, and each group under them. */
  broadCategories(): string[] {
    return KINDS.flatMap((kind) => [kind, ...this.groupNames(kind).map((group) => categoryFrom(kind, group))]);
  }

  /** The category that was probably meant. A rule's name counts for more than its group. */
  nearest(category: string): string | undefined {
    const { kind, group, name: given } = splitCategory(category);
    const broad = given === undefined ? nearestName(category, this.broadCategories()) : undefined;
    const name = nearestName(given ?? group ?? kind, Array.from(this.categories, nameIn));
    return (name && nearestOf(category, this.categoriesNamed(name))) || broad;
  }

  #add(plugin: Plugin, rule: Rule, isBuiltin: boolean): void {
    const category = categoryOf(plugin, rule);
    const variants = [...(this.entries.get(category)?.variants ?? []), rule];
    this.entries.set(category, { category, kind: rule.kind, group: plugin.name, name: rule.name, isBuiltin, variants });
    this.categories.add(category);
    this.#groups[rule.kind].add(plugin.name);
    for (const domain of rule.domains ?? []) this.domains.add(domain);
  }
}

function nearestOf(category: string, candidates: readonly string[]): string | undefined {
  return nearestName(category, candidates) ?? candidates[0];
}

function nameIn(category: string): string {
  return splitCategory(category).name ?? "";
}
