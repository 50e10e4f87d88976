import { type Range, span } from "ecotone";
import { type Declaration, keywordOf, splitAtCommas, type Value } from "ecotone/css";

/** One entry of a font list. */
export interface FontFamily extends Range {
  /** Without quotes, and with single spaces between words. */
  readonly name: string;
  readonly isQuoted: boolean;
  /** A keyword such as `serif`, which a quoted name never is. */
  readonly isGeneric: boolean;
}

const GENERIC =
  /^(?:(?:ui-)?(?:serif|sans-serif|monospace)|cursive|fantasy|system-ui|ui-rounded|math|emoji|fangsong)$/i;
const BEFORE_FAMILY =
  /^(?:normal|italic|oblique|small-caps|bold|bolder|lighter|(?:(?:ultra|extra|semi)-)?(?:condensed|expanded)|(?:x{1,3}-)?(?:small|large)|medium|smaller|larger)$/;

/** The families that `font` or `font-family` lists, without those that a function supplies. Other properties list none. */
export function fontFamiliesOf({ name, value }: Declaration): FontFamily[] {
  if (name !== "font" && name !== "font-family") return [];
  return splitAtCommas(value).flatMap((entry, index) =>
    familyIn(name === "font" && index === 0 ? afterFontSize(entry) : entry),
  );
}

function afterFontSize(entry: readonly Value[]): readonly Value[] {
  const rest = entry.slice(entry.findLastIndex(({ type }) => type !== "Identifier" && type !== "String") + 1);
  const start = rest.findIndex((value) => !BEFORE_FAMILY.test(keywordOf(value)));
  return start === -1 ? [] : rest.slice(start);
}

function familyIn(entry: readonly Value[]): FontFamily[] {
  const words = entry.filter((value) => value.type === "Identifier" || value.type === "String");
  const [first] = words;
  if (!first || words.length < entry.length) return [];
  const name = words.map(({ value }) => value.trim()).join(" ");
  const isQuoted = first.type === "String";
  return [{ ...span(first, words.at(-1) ?? first), name, isQuoted, isGeneric: !isQuoted && GENERIC.test(name) }];
}
