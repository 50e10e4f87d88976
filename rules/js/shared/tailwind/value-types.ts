import type { Term } from "./arbitrary-values.js";
import { COLOR_NAMES } from "./color-names.js";

type Test = (term: Term) => boolean;

const LENGTH = /[\d](?:cm|mm|Q|in|pc|pt|px|r?em|ex|ch|r?lh|v(?:[whbi]|min|max)|[sld]v[wh]|cq(?:[whib]|min|max))$/;
const MATH = /^(?:calc|min|max|clamp|mod|rem|a?sin|a?cos|a?tan|atan2|pow|sqrt|hypot|log|exp|round)$/i;

const word =
  (pattern: RegExp): Test =>
  (term) =>
    term.kind === "word" && pattern.test(term.text);
const call =
  (pattern: RegExp): Test =>
  (term) =>
    term.kind === "call" && pattern.test(term.text);
const anyOf =
  (...tests: Test[]): Test =>
  (term) =>
    tests.some((test) => test(term));
const isVariable = call(/^var$/i);
const isMath: Test = (term) => !isVariable(term) && term.calls.some((name) => MATH.test(name));
/** A calculation may give any kind of number. */
const numeric =
  (ending: RegExp): Test =>
  (term) =>
    (term.kind === "number" && ending.test(term.text)) || isMath(term);

const isLength = numeric(LENGTH);
const isPercentage = numeric(/%$/);
const isNumber = numeric(/^[^a-df-z%]*\d$/i);
const isUrl = call(/^url$/);
const isImage = anyOf(
  isUrl,
  call(/^(?:element|image|cross-fade|image-set|(?:repeating-)?(?:linear|radial|conic)-gradient)$/i),
);
const isPosition = anyOf(isLength, isPercentage, word(/^(?:center|top|right|bottom|left)$/i));
const isSize = anyOf(isLength, isPercentage, word(/^auto$/i));
const isColor = anyOf(
  ({ kind, text }) => (kind === "word" ? COLOR_NAMES.has(text.toLowerCase()) : /^#[\da-f]+$/i.test(text)),
  call(/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark)$/i),
);

const one = (test: Test) => (terms: readonly Term[]) => terms.length === 1 && terms.every(test);
/** Variables may stand among the terms, but not first. */
const several = (test: Test) => (terms: readonly Term[]) =>
  terms.slice(0, 1).every(test) && terms.every(anyOf(test, isVariable));

/** The types that an arbitrary value may have. Where it has two, the earlier one decides. */
const TYPES: Readonly<Record<string, (terms: readonly Term[]) => boolean>> = {
  color: one(isColor),
  length: one(isLength),
  percentage: one(isPercentage),
  number: one(isNumber),
  integer: one(({ text }) => /^\d+$/.test(text)),
  ratio: (terms) =>
    terms.length === 3 && terms.every((term, index) => (index === 1 ? term.text === "/" : isNumber(term))),
  angle: one(({ kind, text }) => kind === "number" && /\d(?:deg|g?rad|turn)$/.test(text)),
  url: one(isUrl),
  position: several(isPosition),
  "bg-size": (terms) =>
    splitAtCommas(terms).every(
      (size) => one(word(/^(?:cover|contain)$/i))(size) || (/^[12]$/.test(`${size.length}`) && size.every(isSize)),
    ),
  "line-width": (terms) => terms.every(anyOf(isLength, isNumber, word(/^(?:thin|medium|thick)$/i))),
  image: (terms) => terms.slice(0, 1).every(isImage) && splitAtCommas(terms).every(one(anyOf(isImage, isVariable))),
  "absolute-size": one(word(/^(?:(?:x{1,2}-)?small|medium|(?:x{1,3}-)?large)$/i)),
  "relative-size": one(word(/^(?:larger|smaller)$/i)),
  vector: (terms) => terms.length === 3 && terms.every(isNumber),
};

export const VALUE_TYPES = Object.keys(TYPES);

/** Whether an arbitrary value is a `length`, a `color` or the like. As in Biome, a hint such as `length:` spoils it. */
export function hasType(terms: readonly Term[], type: string): boolean {
  return Object.hasOwn(TYPES, type) && TYPES[type]?.(terms) === true;
}

function splitAtCommas(terms: readonly Term[]): Term[][] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    if (term.text === ",") parts.push([]);
    else parts.at(-1)?.push(term);
  }
  return parts;
}
