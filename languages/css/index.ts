import { astOf } from "../tree.js";
import type { CssFile } from "./nodes.js";

export * from "./ancestry.js";
export * from "./baseline.js";
export type { CssDialect } from "./dialect.js";
export { type GrammarMatch, matchPropertyValue } from "./grammar.js";
export * from "./media.js";
export type * from "./nodes.js";
export * from "./shorthands.js";
export * from "./specificity.js";
export * from "./values.js";
export * from "./vocabulary.js";

/** Runs a rule on every CSS node of the given types. */
export const ast = astOf<CssFile>("css");
