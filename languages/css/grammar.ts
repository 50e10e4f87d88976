import type * as CssTree from "@eslint/css-tree";
import { fromPackage } from "../../analyzer/lazy-package.js";
import { fileOf } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";
import type { Declaration, Value } from "./nodes.js";
import { isCustomName, vendorPrefixOf } from "./values.js";

/**
 * How a value relates to its property's grammar. It is `undecidable` when the property is custom, prefixed or unknown,
 * or when part of the value is substituted later or belongs to one browser.
 */
export type GrammarMatch =
  | { readonly status: "valid" | "undecidable" }
  | { readonly status: "invalid"; readonly at: Range; readonly grammar: string };

export const cssTree = fromPackage("@eslint/css-tree", (exports: typeof CssTree) => exports);

const SUBSTITUTION = /^(?:var|env|attr|if|inherit|v-bind|theme)$/;

/** Matches a declaration's value against its property's grammar. When it fails, `at` is the first part that does not fit. */
export function matchPropertyValue(declaration: Declaration): GrammarMatch {
  const { name, value } = declaration;
  const [first] = value;
  if (!first || isCustomName(name) || vendorPrefixOf(name) || value.some(isOpaque)) return { status: "undecidable" };

  const whole = { start: first.start, end: (value.at(-1) ?? first).end };
  const { error } = cssTree().lexer.matchProperty(name, fileOf(declaration).slice(whole));
  if (!error) return { status: "valid" };
  if (!("mismatchOffset" in error)) return { status: "undecidable" };
  const offset = whole.start + error.mismatchOffset;
  const misfit = value.find((part) => part.end > offset) ?? whole;
  return { status: "invalid", at: { start: misfit.start, end: misfit.end }, grammar: error.syntax };
}

function isOpaque(value: Value): boolean {
  if (value.type === "Identifier") return vendorPrefixOf(value.value.toLowerCase()) !== "";
  if (value.type === "Group") return value.children.some(isOpaque);
  if (value.type !== "Function") return false;
  const { name, children } = value;
  return SUBSTITUTION.test(name) || name.startsWith("-") || children.some(isOpaque);
}
