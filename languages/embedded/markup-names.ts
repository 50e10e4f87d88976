import type { Range } from "../../analyzer/syntax.js";
import type { Embedding } from "../js/dialect.js";

const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const KEBAB_NAME = /(?<![\w-])[a-z]\w*(?:-\w+)*/gi;

const WRITES = [
  /(?<![\p{ID_Continue}$])([\p{ID_Continue}$]+)\s*(?:\+\+|--|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=(?![=>]))/gu,
  /(?:\+\+|--)\s*([\p{ID_Continue}$]+)/gu,
  // The targets of a destructuring assignment.
  /[[{]([^=<>"']{1,200})[\]}]\s*=(?![=>])/g,
  /\b(?:v-model[^\s=]{0,80}|ref|bind:[\w$-]+)\s*=\s*("[^"]*"|'[^']*'|\{[^{}]*\}|[\w$]+)/g,
  /\bbind:([\w$]+)/g,
];

export const NO_NAMES = { readNames: new Set<string>(), writtenNames: new Set<string>() };

/**
 * The names that markup may read and write. The markup is not parsed, so any word in it counts:
 * that can hide a finding, but never causes a false one or a harmful fix.
 */
export function namesUsedBy(markup: string): Pick<Embedding, "readNames" | "writtenNames"> {
  const readNames = new Set(namesIn(markup));
  for (const [kebab] of markup.matchAll(KEBAB_NAME)) {
    // `<date-picker>` is `DatePicker` or `datePicker`, and `v-focus` is `vFocus`.
    const camel = kebab.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    readNames.add(camel).add(camel.charAt(0).toUpperCase() + camel.slice(1));
  }
  const written = WRITES.flatMap((pattern) => Array.from(markup.matchAll(pattern), (match) => match[1]));
  return { readNames, writtenNames: new Set(namesIn(written.join(" "))) };
}

/** Every word of `text` that could be an identifier. */
export function namesIn(text: string): string[] {
  return text.match(NAME) ?? [];
}

/** `text` without the sorted `regions`. */
export function textOutside(text: string, regions: readonly Range[]): string {
  const parts = regions.map((region, index) => text.slice(regions[index - 1]?.end ?? 0, region.start));
  return [...parts, text.slice(regions.at(-1)?.end ?? 0)].join("\n");
}
