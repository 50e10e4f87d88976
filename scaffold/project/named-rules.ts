import { categoryFrom } from "../../analyzer/category.js";
import { groupBy } from "../../analyzer/grouping.js";
import type { Plugin } from "../../analyzer/plugin.js";
import type { Rule } from "../../analyzer/rule.js";
import type { RuleFile } from "./rule-files.js";

/** What one name stands for: one rule, or one for each of several languages, with one page and one spec folder. */
export interface NamedRule {
  readonly name: string;
  readonly group: string;
  readonly kind: Rule["kind"];
  readonly variants: readonly Variant[];
}

export interface Variant {
  readonly rule: Rule;
  /** The file that declares it, where the sources are at hand. */
  readonly path: string | undefined;
}

export function categoryOfNamed({ kind, group, name }: NamedRule): string {
  return categoryFrom(kind, group, name);
}

/** The rules of loaded plugins, each with its file if that is among `files`. */
export function namedRulesOf(plugins: readonly Plugin[], files: readonly RuleFile[] = []): NamedRule[] {
  const filesByName = groupBy(files, ({ group, name }) => `${group}/${name}`);
  return plugins.flatMap(({ name: group, rules }) =>
    [...groupBy(rules, ({ name }) => name)].map(([name, namesakes]) => ({
      name,
      group,
      kind: namesakes[0]?.kind ?? "lint",
      variants: namesakes.map((rule) => ({ rule, path: pathOf(rule, filesByName.get(`${group}/${name}`)) })),
    })),
  );
}

function pathOf({ query }: Rule, namesakes: readonly RuleFile[] = []): string | undefined {
  return namesakes.find(({ language = query.language }) => language === query.language)?.path;
}
