import type { Configuration, Override, RuleSetting } from "../../../schema/configuration.js";
import { ConfigurationError } from "../../problem.js";
import { type KeyPath, type Layer, locate, type Mistake, partsOf } from "../layer.js";

/** Before Biome 2.6, these nursery rules took `attributes` and `functions`. The `tailwind` section does that now. */
const RULES = ["useSortedClasses", "noTailwindArbitraryValue"];
const DEFAULT_ATTRIBUTES = ["class", "className"];
const VARIANT_FUNCTIONS = ["cva", "tv"];

interface Lists {
  attributes?: string[];
  functions?: string[];
}

/** The layer with those options moved to `tailwind`, as `biome migrate` moves them. Throws a `ConfigurationError`. */
export async function withoutFormerOptions(layer: Layer): Promise<Layer> {
  const lists: Lists = {};
  const mistakes: Mistake[] = [];
  const [top, ...overrides] = partsOf(layer.configuration).map(({ at, part }) => takeLists(part, at, lists, mistakes));
  if (mistakes.length > 0) throw new ConfigurationError(await locate(layer, mistakes));
  const tailwind = withLists(layer.configuration.tailwind, lists);
  return {
    ...layer,
    configuration: { ...top, ...(overrides.length > 0 && { overrides }), ...(tailwind && { tailwind }) },
  };
}

/** The way back, for a Biome that still takes those options. */
export function formerOptionsOf({ tailwind }: Configuration): Lists {
  const { attributes = [], mergeFunctions = [], variantFunctions = [] } = (tailwind ?? {}) as Record<string, string[]>;
  return { attributes, functions: [...mergeFunctions, ...variantFunctions].flatMap((name) => [name, `${name}.*`]) };
}

function takeLists(part: Override, at: KeyPath, lists: Lists, mistakes: Mistake[]): Override {
  const written = part.linter?.rules?.nursery;
  if (typeof written !== "object") return part;
  const nursery = { ...written };
  for (const name of RULES) {
    const setting = nursery[name] as RuleSetting | undefined;
    if (typeof setting !== "object" || !setting.options) continue;
    const { attributes, functions, ...options } = setting.options;
    nursery[name] = { ...setting, options };
    for (const [key, list] of [
      ["attributes", attributes],
      ["functions", functions],
    ] as const) {
      if (list === undefined || list === null) continue;
      const place = [...at, "linter", "rules", "nursery", name, "options", key];
      if (isTexts(list)) lists[key] = [...(lists[key] ?? []), ...list];
      else mistakes.push({ at: place, message: `\`${key}\` must be an array of strings.` });
    }
  }
  return { ...part, linter: { ...part.linter, rules: { ...part.linter?.rules, nursery } } };
}

function withLists(tailwind: Configuration["tailwind"], { attributes, functions = [] }: Lists): typeof tailwind {
  // A function's properties count with it now, so `tw.*` is `tw`.
  const names = functions.map((name) => name.replace(/\..*/s, ""));
  const added = Object.entries({
    attributes: attributes ? [...DEFAULT_ATTRIBUTES, ...attributes] : [],
    mergeFunctions: names.filter((name) => !VARIANT_FUNCTIONS.includes(name)),
    variantFunctions: names.filter((name) => VARIANT_FUNCTIONS.includes(name)),
  })
    .filter(([, list]) => list.length > 0)
    .map(([key, list]) => [key, [...new Set([...((tailwind?.[key] ?? []) as string[]), ...list])]]);
  return added.length > 0 ? { ...tailwind, ...Object.fromEntries(added) } : tailwind;
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}
