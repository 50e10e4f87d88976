export type LetterCase = "camelCase" | "PascalCase" | "CONSTANT_CASE" | "snake_case" | "kebab-case";

const SHAPES: Readonly<Record<LetterCase, RegExp>> = {
  camelCase: /^[\p{Ll}\p{N}][\p{Ll}\p{Lu}\p{N}]*$/u,
  PascalCase: /^\p{Lu}(?:\p{N}*|[\p{Lu}\p{N}]*\p{Ll}[\p{Ll}\p{Lu}\p{N}]*)$/u,
  CONSTANT_CASE: /^\p{Lu}[\p{Lu}\p{N}]*(?:_[\p{Lu}\p{N}]+)*$/u,
  snake_case: /^[\p{Ll}\p{N}]+(?:_[\p{Ll}\p{N}]+)*$/u,
  "kebab-case": /^[\p{Ll}\p{N}]+(?:-[\p{Ll}\p{N}]+)*$/u,
};

/** Digits, and scripts without capitals, fit every case. */
const CASELESS = /^[\p{Lo}\p{Lm}\p{M}\p{N}]+$/u;

/** With `isStrict`, camelCase and PascalCase may not have two capitals in a row. */
export function hasCase(name: string, cases: readonly LetterCase[], isStrict: boolean): boolean {
  const fits = (each: LetterCase): boolean =>
    SHAPES[each].test(name) && (!isStrict || each === "CONSTANT_CASE" || !/\p{Lu}\p{Lu}/u.test(name));
  return cases.some(fits) || CASELESS.test(name);
}

export function toCase(name: string, target: LetterCase): string {
  const words = name.match(/\p{Lu}[\p{Lu}\p{N}]*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{N}]+/gu) ?? [];
  const lower = words.map((word) => word.toLowerCase());
  if (target === "kebab-case") return lower.join("-");
  if (target === "snake_case") return lower.join("_");
  if (target === "CONSTANT_CASE") return lower.join("_").toUpperCase();
  const isCapitalized = (index: number): boolean => index > 0 || target === "PascalCase";
  return lower.map((word, index) => (isCapitalized(index) ? word.replace(/^./u, upperCase) : word)).join("");
}

function upperCase(text: string): string {
  return text.toUpperCase();
}

export function isAscii(name: string): boolean {
  return /^\p{ASCII}*$/u.test(name);
}

/** Reads as "camelCase, PascalCase or snake_case". */
export function listOf(choices: readonly string[]): string {
  return choices.join(", ").replace(/, (?=[^,]*$)/, " or ");
}
