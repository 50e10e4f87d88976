import { wordsOf } from "../words.js";
import { THEME, VARIANTS } from "./defaults.generated.js";
import { compareText } from "./text-order.js";
import type { Theme } from "./theme.js";

/** What decides where Tailwind writes the classes that have a variant. */
export interface Variant {
  readonly rank: number;
  /** The `hover` of `group-hover`. */
  readonly inner?: Variant;
  /** The width of a breakpoint or a container query. */
  readonly width?: string;
  readonly isArbitrary?: boolean;
  /** A value, a selector or the name of a group, which settles the order within a rank. */
  readonly text?: string;
}

const RANKS = new Map(wordsOf(VARIANTS).map((name, rank) => [name, rank]));
const rankOf = (root: string): number => RANKS.get(`${root}-*`) ?? -1;
const DEFAULT_BREAKPOINTS = wordsOf(THEME.breakpoint ?? "").map((entry) => entry.replace(/=.*/, ""));
/** Longest first, so that `nth-last-2` is not taken for `nth`. */
const ROOTS = [...RANKS.keys()]
  .flatMap((name) => (name.endsWith("-*") ? name.slice(0, -2) : []))
  .sort((a, b) => b.length - a.length);
const COMPOUND = /^(?:not|group|peer|in|has)$/;
const MODIFIER = /\/(\[[^\]]*\]|[^\]]+)$/;

/** The built-in variants, those of the theme, and those that a project declares with `@custom-variant`. */
export class Variants {
  readonly #theme: Theme;
  readonly #custom: string[] = [];

  constructor(theme: Theme) {
    this.#theme = theme;
  }

  /** A variant that exists keeps its place, as `dark` does when a project redefines it. */
  declare(name: string): void {
    if (!ROOTS.includes(name) && !DEFAULT_BREAKPOINTS.includes(name)) this.#custom.push(name);
  }

  /** `undefined` for a variant that Tailwind does not know. */
  parse(text: string): Variant | undefined {
    const modifier = MODIFIER.exec(text)?.[1];
    const variant = this.#parseName(text.replace(MODIFIER, ""));
    if (!variant || modifier === undefined || text.startsWith("@")) return variant;
    const takesName = variant.rank === rankOf("group") || variant.rank === rankOf("peer");
    return takesName ? { ...variant, text: withoutBrackets(modifier) } : undefined;
  }

  #parseName(name: string): Variant | undefined {
    if (name.startsWith("[")) {
      const selector = withoutBrackets(name).replace(/\\?_/g, (match) => (match === "_" ? " " : "_"));
      return { rank: Number.MAX_SAFE_INTEGER, text: selector };
    }
    const rank = name.endsWith("-*") ? undefined : RANKS.get(name);
    if (rank !== undefined) return { rank };
    if (this.#custom.includes(name)) return { rank: RANKS.size + this.#custom.indexOf(name) };
    return this.#query("min", name) ?? this.#parseFunctional(name);
  }

  #parseFunctional(name: string): Variant | undefined {
    const root = ROOTS.find(
      (each) => name.startsWith(each) && (each === "@" || /^(?:[-[]|$)/.test(name.slice(each.length))),
    );
    const value = name.slice(root?.length).replace(/^-/, "");
    if (root === undefined || value === "") return undefined;
    if (COMPOUND.test(root)) {
      const inner = this.#parseName(value);
      return inner && { rank: rankOf(root), inner };
    }
    if (!/^(?:\[(?!.*\]-\[).*\]|[^[(]+)$/.test(value)) return undefined;
    if (/^@|^m(?:in|ax)$/.test(root)) return this.#query(root, value);
    return { rank: rankOf(root), isArbitrary: value.startsWith("["), text: withoutBrackets(value) };
  }

  #query(root: string, value: string): Variant | undefined {
    const isArbitrary = value.startsWith("[");
    const width = isArbitrary
      ? withoutBrackets(value)
      : this.#theme.valueOf(root.startsWith("@") ? "container" : "breakpoint", value);
    if (width === undefined || (isArbitrary && width.includes("var("))) return undefined;
    return { rank: rankOf(root === "@min" ? "@" : root), width };
  }
}

export function compareVariants(a: Variant, b: Variant): number {
  if (a.rank !== b.rank) return a.rank - b.rank;
  if (a.width !== undefined && b.width !== undefined) {
    return compareWidths(a.width, b.width, a.rank === rankOf("max") || a.rank === rankOf("@max") ? -1 : 1);
  }
  return (
    (a.inner && b.inner && compareVariants(a.inner, b.inner)) ||
    Number(a.isArbitrary ?? false) - Number(b.isArbitrary ?? false) ||
    compareText(a.text ?? "", b.text ?? "")
  );
}

/** Widths are grouped by their unit or function, and only their whole numbers count. */
function compareWidths(a: string, b: string, direction: number): number {
  const unitOf = (width: string): string => width.replace(/\(.*|[\d.]/g, "");
  const difference = Number.parseInt(a, 10) - Number.parseInt(b, 10);
  return compareText(unitOf(a), unitOf(b)) || (Number.isNaN(difference) ? compareText(a, b) : difference * direction);
}

function withoutBrackets(text: string): string {
  return text.replace(/^\[(.*)\]$/, "$1");
}
