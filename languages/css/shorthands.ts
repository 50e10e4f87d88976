import { fromPackage } from "../../analyzer/lazy-package.js";
import { unprefixed, vendorPrefixOf } from "./values.js";

/** The properties that a lower-case shorthand sets or resets, with its vendor prefix. Any other property has none. */
export function longhandsOf(name: string): readonly string[] {
  const prefix = vendorPrefixOf(name);
  const parts = longhands().get(unprefixed(name)) ?? [];
  return prefix ? parts.map((part) => prefix + part) : parts;
}

type PropertyTable = Record<string, { readonly initial: string | readonly string[] } | undefined>;

const sides = (prefix: string): string[] => ["width", "style", "color"].map((part) => `${prefix}-${part}`);
const ends = (axis: string): string[] => [`border-${axis}-start`, `border-${axis}-end`];

/** MDN lists a shorthand's parts as its initial value. These are where that list is wrong or leaves out resets. */
function corrections(names: readonly string[]): Record<string, readonly string[]> {
  const matching = (pattern: RegExp): string[] => names.filter((name) => pattern.test(name));
  const table: Record<string, readonly string[]> = {
    border: [...sides("border"), "border-image"],
    font: matching(
      /^(?:line-height|font-(?:style|variant|weight|stretch|width|size|size-adjust|family|kerning|feature-settings|language-override|optical-sizing|variation-settings))$/,
    ),
    "font-variant": matching(/^font-variant-/),
    "font-synthesis": matching(/^font-synthesis-/),
    grid: matching(/^grid-(?:template|auto)-/),
    stroke: [],
    "text-box": ["text-box-edge", "text-box-trim"],
    "corner-inline-start-shape": ["corner-start-start-shape", "corner-end-start-shape"],
    "corner-shape": matching(/^corner-.+-shape$/),
    overflow: ["overflow-x", "overflow-y"],
    "overscroll-behavior": ["overscroll-behavior-x", "overscroll-behavior-y"],
    "text-decoration": matching(/^text-decoration-(?:line|style|color|thickness)$/),
  };
  for (const axis of ["block", "inline"]) {
    table[`border-${axis}`] = sides(`border-${axis}`);
    for (const end of ends(axis)) table[end] = sides(end);
    for (const part of ["width", "style", "color"]) {
      table[`border-${axis}-${part}`] = ends(axis).map((end) => `${end}-${part}`);
    }
  }
  return table;
}

const longhands = fromPackage("mdn-data/css/properties.json", (properties: PropertyTable) => {
  const names = Object.keys(properties);
  const corrected = corrections(names);
  const partsOf = (name: string): string[] => {
    const parts = corrected[name] ?? properties[name]?.initial ?? [];
    return typeof parts === "string" ? [] : parts.flatMap((part) => (part === name ? [] : [part, ...partsOf(part)]));
  };
  return new Map(names.map((name) => [name, [...new Set(partsOf(name))]]));
});
