import { tokensOfValue } from "./arbitrary-values.js";
import type { Candidate } from "./candidate.js";

/** A class as it is written, and in its parts. */
export interface Spelling {
  readonly text: string;
  readonly candidate: Candidate;
}

/**
 * The order of two classes that nothing else sets apart. Unlike Tailwind, Biome goes back from the first difference to
 * the start of each one's token, so `bg-sky/50` comes before `bg-sky-dark`: it compares `/50` with `sky-dark`.
 */
export function compareSpellings(a: Spelling, b: Spelling): number {
  const index = firstDifference(a.text, b.text);
  if (index === Math.min(a.text.length, b.text.length) || followsDigit(a.text, index)) {
    return compareNaturally(a.text, b.text);
  }
  return compareNaturally(fromTokenAt(index, a), fromTokenAt(index, b));
}

export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Like `compareText`, but where both have digits the shorter run of them comes first: `p-9` before `p-10`. */
function compareNaturally(a: string, b: string): number {
  const index = firstDifference(a, b);
  const [left = 0, right = 0] = [a, b].map((text) => text.slice(index).search(/\D|$/));
  const areInNumbers = (left > 0 && right > 0) || followsDigit(a, index);
  return (areInNumbers && left - right) || compareText(a, b);
}

function firstDifference(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

function followsDigit(text: string, index: number): boolean {
  return /\d/.test(text.charAt(index - 1));
}

function fromTokenAt(index: number, spelling: Spelling): string {
  let start = 0;
  for (const { length } of tokensOf(spelling)) {
    if (start + length > index) break;
    start += length;
  }
  return spelling.text.slice(start);
}

function tokensOf({ text, candidate: { variants, root } }: Spelling): string[] {
  const prefix = variants.map((variant) => `${variant}:`).join("");
  const start = text.indexOf(root, prefix.length);
  const rest = text.slice(start + root.length).match(/^-|^:.*\]|[[(].*?[\])](?=\/[^\]]*$|\/\[|!?$)|[/!]|[^/!]+/g) ?? [];
  return [
    ...variants.flatMap((variant) => `${variant}:`.match(/(?<=^[^[]*\[).+(?=\])|(?<=\/)[^:[]+|[^-:/[\]]+|./g) ?? []),
    ...text.slice(prefix.length, start),
    root,
    ...rest.flatMap((part) => (/^[[(:]/.test(part) ? tokensOfValue(part) : part)),
  ];
}
