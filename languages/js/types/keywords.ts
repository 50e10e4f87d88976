import type { Checker, Type } from "typescript/sync";
import { Memory } from "./memory.js";

/** A type that TypeScript has a keyword for. */
export type KeywordType = "bigint" | "boolean" | "null" | "number" | "object" | "string" | "symbol" | "undefined";

const GETTERS = {
  bigint: "getBigIntType",
  boolean: "getBooleanType",
  null: "getNullType",
  number: "getNumberType",
  object: "getNonPrimitiveType",
  string: "getStringType",
  symbol: "getESSymbolType",
  undefined: "getUndefinedType",
} as const satisfies Record<KeywordType, keyof Checker>;

const KNOWN = new Memory<Checker, Partial<Record<KeywordType, Type>>>();

export function typeOfKeyword(keyword: KeywordType, checker: Checker): Type {
  const known = KNOWN.of(checker, () => ({}));
  known[keyword] ??= checker[GETTERS[keyword]]();
  return known[keyword];
}
