import globals from "globals";
import type { Plugin } from "../analyzer/plugin.js";
import type { EslintBlock } from "./eslint-config.js";
import { toGlob, withoutConjunction } from "./eslint-globs.js";

export interface TranslationOptions {
  readonly includesInspired: boolean;
  readonly includesNursery: boolean;
}

/** Levels by `group/rule`. */
export type Levels = ReadonlyMap<string, (typeof LEVELS)[number]>;

/** An ESLint configuration in Ecotone's terms. */
export interface Translation {
  readonly levels: Levels;
  readonly overrides: readonly { readonly includes: readonly string[]; readonly levels: Levels }[];
  /** To follow `**` in `files.includes`. */
  readonly exclusions: readonly string[];
  readonly globals: readonly string[];
  /** What was not carried over, by the reason for it. */
  readonly leftOut: Readonly<Record<LeftOut, Set<string>>>;
}

export type LeftOut = "noCounterpart" | "inspired" | "nursery" | "options" | "patterns";

/** Positions in `LEVELS`, by the name of an ESLint rule. */
type Ranks = Map<string, number>;

const LEVELS = ["off", "warn", "error"] as const;

export function translate(
  blocks: readonly EslintBlock[],
  plugins: readonly Plugin[],
  options: TranslationOptions,
): Translation {
  const leftOut = {
    noCounterpart: new Set<string>(),
    inspired: new Set<string>(),
    nursery: new Set<string>(),
    options: new Set<string>(),
    patterns: new Set<string>(),
  };
  const globsOf = (patterns: readonly unknown[] = []): string[] =>
    patterns.flatMap((pattern) => {
      const glob = toGlob(pattern);
      if (glob === undefined) leftOut.patterns.add(String(pattern));
      return glob ?? [];
    });

  const base: Ranks = new Map();
  const scoped: { includes: string[]; ranks: Ranks }[] = [];
  const exclusions: string[] = [];
  for (const block of blocks) {
    if (Object.keys(block).every((key) => key === "ignores" || key === "name")) {
      exclusions.push(...globsOf(block.ignores).map(negate));
    } else if (block.files || block.ignores?.length) {
      const includes = [
        ...globsOf(block.files?.flatMap(withoutConjunction) ?? ["**"]),
        ...globsOf(block.ignores).map(negate),
      ];
      if (includes.some((glob) => !glob.startsWith("!"))) scoped.push({ includes, ranks: ranksOf(block) });
    } else {
      for (const [name, rank] of ranksOf(block)) {
        base.set(name, rank);
        // In ESLint a later entry wins even over a narrower one.
        for (const { ranks } of scoped) ranks.delete(name);
      }
    }
  }

  const counterparts = counterpartsOf(plugins, options);
  for (const [name, rank] of [...base, ...scoped.flatMap(({ ranks }) => [...ranks])]) {
    const { targets, obstacle } = counterparts.get(name) ?? { targets: [], obstacle: undefined };
    if (rank > 0 && targets.length === 0) leftOut[obstacle ?? "noCounterpart"].add(name);
  }
  for (const [name, setting] of blocks.flatMap(({ rules }) => Object.entries(rules ?? {}))) {
    const hasOptions = Array.isArray(setting) && setting.length > 1 && rankOf(setting) > 0;
    if (hasOptions && counterparts.get(name)?.targets.length) leftOut.options.add(name);
  }

  const overrides = mergeNeighbours(scoped)
    .map(({ includes, ranks }) => ({ includes, levels: levelsOf(ranks, base, counterparts) }))
    .filter(({ levels }) => levels.size > 0);
  const levels = new Map([...levelsOf(base, base, counterparts)].filter(([, level]) => level !== "off"));
  return { levels, overrides, exclusions, globals: customGlobals(blocks), leftOut };
}

interface Counterparts {
  readonly targets: string[];
  obstacle: "inspired" | "nursery" | undefined;
}

function counterpartsOf(plugins: readonly Plugin[], options: TranslationOptions): Map<string, Counterparts> {
  const byName = new Map<string, Counterparts>();
  for (const { name: group, rules } of plugins) {
    for (const rule of rules.filter(({ kind }) => kind === "lint")) {
      for (const source of rule.sources?.filter(({ tool }) => tool === "eslint") ?? []) {
        const entry = byName.get(source.rule) ?? { targets: [], obstacle: undefined };
        byName.set(source.rule, entry);
        if (source.inspired && !options.includesInspired) entry.obstacle = "inspired";
        else if (group === "nursery" && !options.includesNursery) entry.obstacle = "nursery";
        else entry.targets.push(`${group}/${rule.name}`);
      }
    }
  }
  return byName;
}

/** A rule that stands for several of ESLint's, such as a core rule and its TypeScript twin, takes the strictest level. */
function levelsOf(own: Ranks, base: Ranks, counterparts: ReadonlyMap<string, Counterparts>): Levels {
  const touched = new Set([...own.keys()].flatMap((name) => counterparts.get(name)?.targets ?? []));
  const strictest = new Map([...touched].sort().map((target) => [target, 0]));
  for (const [name, rank] of new Map([...base, ...own])) {
    for (const target of counterparts.get(name)?.targets ?? []) {
      if (rank > (strictest.get(target) ?? rank)) strictest.set(target, rank);
    }
  }
  return new Map([...strictest].map(([target, rank]) => [target, LEVELS[rank] ?? "off"]));
}

function mergeNeighbours(scoped: readonly { includes: string[]; ranks: Ranks }[]): typeof scoped {
  const merged: { includes: string[]; ranks: Ranks }[] = [];
  for (const { includes, ranks } of scoped) {
    const isSame = merged.at(-1)?.includes.join("\n") === includes.join("\n");
    merged.push({ includes, ranks: new Map([...((isSame && merged.pop()?.ranks) || []), ...ranks]) });
  }
  return merged;
}

function ranksOf({ rules }: EslintBlock): Ranks {
  return new Map(Object.entries(rules ?? {}).map(([name, setting]) => [name, rankOf(setting)]));
}

function rankOf(setting: unknown): number {
  const level = [setting].flat()[0];
  return Math.max(
    0,
    LEVELS.findIndex((name, rank) => level === name || level === rank),
  );
}

/** Those of the language, browsers and Node are known without being listed. */
function customGlobals(blocks: readonly EslintBlock[]): string[] {
  const known = { ...globals.builtin, ...globals.browser, ...globals.node };
  const declared = blocks.flatMap(({ languageOptions }) => Object.entries(languageOptions?.globals ?? {}));
  const names = declared.flatMap(([name, access]) => (access === "off" || Object.hasOwn(known, name) ? [] : name));
  return [...new Set(names)].sort();
}

function negate(glob: string): string {
  return glob.startsWith("!") ? glob.slice(1) : `!${glob}`;
}
