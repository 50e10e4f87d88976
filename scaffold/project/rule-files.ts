import { existsSync } from "node:fs";
import { join } from "node:path";
import { entriesOf, subfoldersOf } from "./folders.js";
import type { Layout } from "./layout.js";

/** A rule as its place on disk describes it. Finding these runs none of the project's code. */
export interface RuleFile {
  readonly name: string;
  readonly group: string;
  /** Known from the path only for a built-in rule. */
  readonly language?: string;
  readonly path: string;
}

/** Holds code that several rules use, at any level of `rules/`. */
const SHARED = "shared";
const DECLARED_NAME = /(?<=\bdeclare(?:LintRule|Assist)\(\{\s*name:\s*["'])\w+/g;
const RULE_MODULE = /^([a-z][A-Za-z0-9]*)\.ts$/;

export function findRuleFiles({ rules, pluginName }: Layout): RuleFile[] {
  if (pluginName !== undefined) return rulesIn(rules).map((file) => ({ ...file, group: pluginName }));
  return levelsOf(rules).flatMap((language) =>
    levelsOf(join(rules, language)).flatMap((group) =>
      rulesIn(join(rules, language, group)).map((file) => ({ ...file, group, language })),
    ),
  );
}

/** The names of the rules that `source` declares, where a declaration starts with its name. */
export function ruleNamesIn(source: string): string[] {
  return source.match(DECLARED_NAME) ?? [];
}

function levelsOf(folder: string): string[] {
  return subfoldersOf(folder).filter((name) => name !== SHARED);
}

/** A rule is `<name>.ts`, or a folder `<name>/` with a `<name>.ts` or an `index.ts` in it. */
function rulesIn(folder: string): Pick<RuleFile, "name" | "path">[] {
  return entriesOf(folder).flatMap((entry) => {
    const name = entry.isDirectory() ? entry.name : RULE_MODULE.exec(entry.name)?.[1];
    if (name === undefined || name === SHARED) return [];
    const own = join(folder, entry.name);
    const path = entry.isDirectory() ? [join(own, `${name}.ts`), join(own, "index.ts")].find(existsSync) : own;
    return path ? { name, path } : [];
  });
}
