import type { Value } from "./nodes.js";

/** Splits a list at its top-level commas. An empty list has no parts. */
export function splitAtCommas(values: readonly Value[]): Value[][] {
  const parts: Value[][] = values.length > 0 ? [[]] : [];
  for (const value of values) {
    if (isDelimiter(value, ",")) parts.push([]);
    else parts.at(-1)?.push(value);
  }
  return parts;
}

/** Whether `value` is the punctuation `text`. */
export function isDelimiter(value: Value | undefined, text: string): boolean {
  return value?.type === "Delimiter" && value.value === text;
}

/** An identifier in lower case, or the empty string for any other value. */
export function keywordOf(value: Value | undefined): string {
  return value?.type === "Identifier" ? value.value.toLowerCase() : "";
}

/** Whether a name starts with `--`, as those of custom properties, functions and media queries do. */
export function isCustomName(name: string): boolean {
  return name.startsWith("--");
}

/** The prefix of a browser engine that a lower-case name starts with, such as `-webkit-`, or the empty string. */
export function vendorPrefixOf(name: string): string {
  return /^-(?:webkit|moz|ms|o)-/.exec(name)?.[0] ?? "";
}

/** A lower-case name without its vendor prefix. */
export function unprefixed(name: string): string {
  return name.slice(vendorPrefixOf(name).length);
}
