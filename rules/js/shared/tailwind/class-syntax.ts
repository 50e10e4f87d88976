import { parseArbitraryValue } from "./arbitrary-values.js";
import type { Candidate, Value } from "./candidate.js";

// These accept no more than Biome's parser does, since it does not sort a list that it cannot parse.

/** Square brackets, with up to two more levels of them inside. */
const BRACKETS = String.raw`\[(?!\()(?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])+\]`;
const VARIANT_PART = String.raw`[*@\w][^-!)[\]:/]*`;
const VARIANT_VALUE = String.raw`(?:${BRACKETS}|\([^!()[\]:/]+\)|${VARIANT_PART}(?:${BRACKETS})?)`;
const VARIANT_MODIFIER = String.raw`\/(?:\[[^[\]]+\]|\([^!():]+\)|[^!%()[\]:]+)`;
/** `md:`, `group-data-[open]/menu:` or `[&>svg]:`. */
const VARIANT = new RegExp(
  String.raw`(${BRACKETS}|(?=[*@\w])${VARIANT_VALUE}(?:-${VARIANT_VALUE})*(?:${VARIANT_MODIFIER})?):`,
  "y",
);

const QUOTED = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const ARBITRARY = String.raw`\[(?:${QUOTED}|[^\]'"])*\]`;
const BRACKETED = String.raw`${ARBITRARY}|\([^[\]]*?\)`;
const MODIFIER = String.raw`(?:\/(?<modifier>${BRACKETED}|[\d.]+%|[^!%()[\]:/][^!%:]*))?`;
/** Almost anything may be in the first word, as in `card__title`. */
const NAME = String.raw`[@\w](?:[^-!/:[]|\[[^-!/:]*(?![^-/]))*(?:-[^!%():[\]/][^!%)\]:/[]*?)?`;
/** `bg-red-500/50`, `from-10%` or `w-[1px]`. */
const UTILITY = new RegExp(String.raw`^(?<name>${NAME})(?:-(?<value>${BRACKETED}|[\d.]+%))?${MODIFIER}$`);
/** `[color:red]`. */
const PROPERTY = new RegExp(String.raw`^\[(?<name>[^:[\]]+):(?<value>.*?)\]${MODIFIER}$`);

/** The parts of a class, or `undefined` where Biome cannot parse it. Any plain word parses, in Tailwind or not. */
export function parseClass(text: string, isRoot: (name: string) => boolean): Candidate | undefined {
  const variants: string[] = [];
  let offset = 0;
  for (VARIANT.lastIndex = 0; VARIANT.test(text); offset = VARIANT.lastIndex) {
    variants.push(text.slice(offset, VARIANT.lastIndex - 1));
  }
  const signed = text.slice(offset).replace(/^!|!$/, "");
  const isNegative = /^-[^@]/.test(signed);
  const utility = signed.slice(isNegative ? 1 : 0);
  const isProperty = utility.startsWith("[");
  const { name, value, modifier } = (isProperty ? PROPERTY : UTILITY).exec(utility)?.groups ?? {};
  if (name === undefined || name.includes("-(")) return undefined;
  const bracketed = isProperty ? `[${value}]` : value;
  const root = isProperty || /^[[(]/.test(bracketed ?? "") ? name : rootOf(name, isRoot);
  if (bracketed && root !== name) return undefined;

  const parsed = bracketed ? parseValue(bracketed) : name.slice(root.length + 1);
  const suffix = modifier === undefined ? undefined : parseValue(modifier);
  if (parsed === null || suffix === null) return undefined;
  return { variants, isNegative, isProperty, root, value: parsed, modifier: suffix };
}

/** The longest start of a name that is a utility, or else its first word. No shorter one is tried. */
function rootOf(name: string, isRoot: (name: string) => boolean): string {
  let root = name;
  while (!isRoot(root) && root.includes("-")) root = root.slice(0, root.lastIndexOf("-"));
  return root;
}

/** `null` for one that does not parse. */
function parseValue(text: string): Value | null {
  if (text.startsWith("[")) return parseArbitraryValue(text.slice(1, -1)) ?? null;
  if (!text.startsWith("(")) return text;
  // `(--a)` is short for `[var(--a)]`, and may have a hint as in `(length:--a)`.
  const terms = parseArbitraryValue(`var(${text.slice(1).replace(/^[a-z-]+:(?=--)/, "")}`);
  return !/^\(_*\)$/.test(text) && terms?.length === 1 ? terms : null;
}
