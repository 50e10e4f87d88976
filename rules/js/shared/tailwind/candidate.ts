import type { Term } from "./arbitrary-values.js";

/** A word such as `red-500`, or the terms of an arbitrary value. */
export type Value = string | readonly Term[];

/** A class in its parts. Whether Tailwind knows it is still open. */
export interface Candidate {
  readonly variants: readonly string[];
  readonly isNegative: boolean;
  /** Whether it has the form `[name:value]`. */
  readonly isProperty: boolean;
  /** The utility or the property: `bg` in `bg-red-500/50`. */
  readonly root: string;
  /** Empty when there is none. */
  readonly value: Value;
  /** What follows the slash, which in `w-1/2` is half of a ratio. */
  readonly modifier: Value | undefined;
}
