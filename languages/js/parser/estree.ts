import type { OxcError } from "oxc-parser";
import { deserialize as deserializeJs } from "oxc-parser/src-js/generated/deserialize/js_range";
import { deserialize as deserializeTs } from "oxc-parser/src-js/generated/deserialize/ts_range";
import type { Range } from "../../../analyzer/syntax.js";
import { assertParserSurvives } from "./nesting-guard.js";
import { type OxcOptions, parseIntoBuffer } from "./oxc.js";

export interface EstreeNode extends Range, Record<string, unknown> {
  readonly type: string;
  range: [start: number, end: number];
}

/** A tree of the caller's own: plain ESTree for JavaScript, and TS-ESTree for TypeScript. */
export interface Estree {
  readonly program: EstreeNode;
  readonly comments: EstreeNode[];
  /** For JavaScript, with those that take scopes to find. */
  readonly errors: readonly OxcError[];
}

/** Nothing where the parser cannot share its memory. */
export function parseEstree(code: string, options: OxcOptions, astType: "js" | "ts"): Estree | undefined {
  assertParserSurvives(code, options);
  const deserialize = astType === "js" ? deserializeJs : deserializeTs;
  const all = { ...options, astType, range: true, preserveParens: false, showSemanticErrors: astType === "js" };
  return parseIntoBuffer(code, all, (buffer, start, length) => deserialize(buffer, code, start, length));
}
