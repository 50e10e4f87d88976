import { fileOf, initializerOf, type Node, regex } from "ecotone/js";

/** A regular expression that only looks for a fixed text. */
export interface PlainPattern {
  readonly text: string;
  /** Whether it has `^` before the text, and `$` after it. */
  readonly isAtStart: boolean;
  readonly isAtEnd: boolean;
  /** Whether it has the flag `g`, with which `test` goes on from the last match. */
  readonly isGlobal: boolean;
}

/** `node`, or the constant that it names, as such an expression. */
export function plainPatternOf(node: Node): PlainPattern | undefined {
  const written = initializerOf(node) ?? node;
  const found = regex()
    .select(fileOf(node))
    .find((each) => each.node === written);
  if (found?.flags === undefined || /[iy]/.test(found.flags)) return undefined;
  const [only, other] = found.tree?.alternatives ?? [];
  if (!only || other) return undefined;

  const isAtStart = only.elements[0]?.raw === "^";
  const isAtEnd = only.elements.at(-1)?.raw === "$";
  if ((isAtStart || isAtEnd) && found.flags.includes("m")) return undefined;
  const characters = only.elements.slice(isAtStart ? 1 : 0, isAtEnd ? -1 : undefined);
  if (!characters.every((each) => each.type === "Character")) return undefined;
  const text = characters.map(({ value }) => String.fromCodePoint(value)).join("");
  return { text, isAtStart, isAtEnd, isGlobal: found.flags.includes("g") };
}
