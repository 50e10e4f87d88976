import globals from "globals";
import type { JsonSchema } from "../analyzer/options.js";
import type { Plugin } from "../analyzer/plugin.js";
import type { EslintBlock } from "./eslint-config.js";
import { toGlob, withoutConjunction } from "./eslint-globs.js";
import { acceptedOptions, lostOptions, type Options } from "./eslint-options.js";

export interface TranslationOptions {
  readonly includesInspired: boolean;
  readonly includesNursery: boolean;
}

export interface Setting {
  readonly level: (typeof LEVELS)[number];
  readonly options?: Options;
}

/** By `group/rule`. */
export type Settings = ReadonlyMap<string, Setting>;

/** An ESLint configuration in Ecotone's terms. */
export interface Translation {
  readonly settings: Settings;
  readonly overrides: readonly { readonly includes: readonly string[]; readonly settings: Settings }[];
  /** To follow `**` in `files.includes`. */
  readonly exclusions: readonly string[];
  readonly globals: readonly string[];
  /** By the ID of each ESLint rule that is carried over whole, the rules that take it over. */
  readonly moved: ReadonlyMap<string, readonly string[]>;
  /** What was not carried over, by the reason for it. */
  readonly leftOut: Readonly<Record<LeftOut, Set<string>>>;
}

export type LeftOut = "noCounterpart" | "inspired" | "nursery" | "options" | "patterns";

/** What ESLint's configuration says about a rule. */
interface Entry {
  /** A position in `LEVELS`. */
  readonly rank: number;
  /** What follows the level. */
  readonly given: readonly unknown[];
}

/** By the name of an ESLint rule. */
type Entries = Map<string, Entry>;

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

  const base: Entries = new Map();
  const scoped: { includes: string[]; entries: Entries }[] = [];
  const exclusions: string[] = [];
  for (const block of blocks) {
    if (Object.keys(block).every((key) => key === "ignores" || key === "name")) {
      exclusions.push(...globsOf(block.ignores).map(negate));
    } else if (block.files || block.ignores?.length) {
      const includes = [
        ...globsOf(block.files?.flatMap(withoutConjunction) ?? ["**"]),
        ...globsOf(block.ignores).map(negate),
      ];
      if (includes.some((glob) => !glob.startsWith("!"))) scoped.push({ includes, entries: entriesOf(block) });
    } else {
      for (const [name, entry] of entriesOf(block)) {
        base.set(name, over(base.get(name), entry));
        // In ESLint a later entry wins even over a narrower one, of which only the options can remain.
        for (const { entries } of scoped) {
          const narrower = entries.get(name);
          if (narrower?.given.length && entry.given.length === 0) entries.set(name, over(narrower, entry));
          else entries.delete(name);
        }
      }
    }
  }

  const counterparts = counterpartsOf(plugins, options);
  const moved = new Map<string, string[]>();
  const partial = new Set(blocks.filter(hasOpaquePattern).flatMap((block) => Object.keys(block.rules ?? {})));
  for (const [name, { rank, given }] of [...base, ...scoped.flatMap(({ entries }) => [...layered(base, entries)])]) {
    if (rank === 0) continue;
    const { targets, obstacle } = counterparts.get(name) ?? { targets: [], obstacle: undefined };
    const lost = lostOptions(
      given,
      targets.map(({ schema }) => acceptedOptions(given, schema)),
    );
    if (targets.length === 0) leftOut[obstacle ?? "noCounterpart"].add(name);
    else if (lost.length > 0) leftOut.options.add(`${name}: ${lost.join(", ")}`);
    if (targets.length === 0 || lost.length > 0) partial.add(name);
    moved.set(
      name,
      targets.map(({ path }) => path),
    );
  }
  for (const name of partial) moved.delete(name);

  const overrides = mergeNeighbours(scoped)
    .map(({ includes, entries }) => ({ includes, settings: settingsOf(entries, base, counterparts) }))
    .filter(({ settings }) => settings.size > 0);
  const settings = new Map([...settingsOf(base, base, counterparts)].filter(([, { level }]) => level !== "off"));
  return { settings, overrides, exclusions, globals: customGlobals(blocks), moved, leftOut };
}

function hasOpaquePattern({ files = [], ignores = [] }: EslintBlock): boolean {
  return [...files.flatMap(withoutConjunction), ...ignores].some((pattern) => toGlob(pattern) === undefined);
}

interface Target {
  /** `group/rule`. */
  readonly path: string;
  /** What options it takes from the ESLint rule. */
  readonly schema: JsonSchema | undefined;
}

interface Counterparts {
  readonly targets: Target[];
  obstacle: "inspired" | "nursery" | undefined;
}

function counterpartsOf(plugins: readonly Plugin[], options: TranslationOptions): Map<string, Counterparts> {
  const byName = new Map<string, Counterparts>();
  for (const { name: group, rules } of plugins) {
    for (const rule of rules.filter(({ kind }) => kind === "lint")) {
      for (const source of rule.sources?.filter(({ tool }) => tool === "eslint") ?? []) {
        const entry = byName.get(source.rule) ?? { targets: [], obstacle: undefined };
        byName.set(source.rule, entry);
        // Where two rules only share an idea, an option of one name may well mean two things.
        const schema = source.inspired ? undefined : rule.options?.schema;
        if (source.inspired && !options.includesInspired) entry.obstacle = "inspired";
        else if (group === "nursery" && !options.includesNursery) entry.obstacle = "nursery";
        else entry.targets.push({ path: `${group}/${rule.name}`, schema });
      }
    }
  }
  return byName;
}

/** A rule that stands for several of ESLint's, such as a core rule and its TypeScript twin, takes the strictest level. */
function settingsOf(own: Entries, base: Entries, counterparts: ReadonlyMap<string, Counterparts>): Settings {
  const targetsOf = (name: string): Target[] => counterparts.get(name)?.targets ?? [];
  const touched = new Set([...own.keys()].flatMap(targetsOf).map(({ path }) => path));
  const settings = new Map<string, Setting>([...touched].sort().map((path) => [path, { level: "off" }]));
  for (const [name, { rank, given }] of layered(base, own)) {
    for (const { path, schema } of rank > 0 ? targetsOf(name) : []) {
      const setting = settings.get(path);
      if (!setting) continue;
      const options = { ...setting.options, ...acceptedOptions(given, schema) };
      // Empty options are written only to take back those of the base.
      const hasOptions = [options, acceptedOptions(base.get(name)?.given ?? [], schema)].some(
        (each) => Object.keys(each).length > 0,
      );
      const level = LEVELS[Math.max(rank, LEVELS.indexOf(setting.level))] ?? "off";
      settings.set(path, hasOptions ? { level, options } : { level });
    }
  }
  return settings;
}

function mergeNeighbours(scoped: readonly { includes: string[]; entries: Entries }[]): typeof scoped {
  const merged: { includes: string[]; entries: Entries }[] = [];
  for (const { includes, entries } of scoped) {
    const isSame = merged.at(-1)?.includes.join("\n") === includes.join("\n");
    merged.push({ includes, entries: layered((isSame && merged.pop()?.entries) || new Map(), entries) });
  }
  return merged;
}

function layered(earlier: Entries, later: Entries): Entries {
  return new Map([...earlier, ...[...later].map(([name, entry]) => [name, over(earlier.get(name), entry)] as const)]);
}

/** In ESLint, a level alone keeps the options that came before. */
function over(earlier: Entry | undefined, { rank, given }: Entry): Entry {
  return { rank, given: given.length > 0 ? given : (earlier?.given ?? []) };
}

function entriesOf({ rules }: EslintBlock): Entries {
  return new Map(
    Object.entries(rules ?? {}).map(([name, setting]) => [
      name,
      { rank: rankOf(setting), given: Array.isArray(setting) ? setting.slice(1) : [] },
    ]),
  );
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
