import { defineService } from "ecotone";
import { type CssFile, closest, hasNestingSelector, type Selector, type SelectorPart } from "ecotone/css";

/** Simple selectors that apply to one element, and the combinator that leads to them. */
export interface Compound {
  readonly combinator: string;
  readonly parts: readonly SelectorPart[];
}

/** A selector as it would be written without nesting. */
export type ResolvedSelector = readonly Compound[];

/** Nested lists multiply. A selector that resolves to more than this many compounds is left unresolved. */
const MAX_COMPOUNDS = 2000;

/** What each selector of a style rule resolves to: one result for each selector of its parent. An `&` in a pseudo-class stays. */
export const resolvedSelectors = defineService(function resolvedSelectors(file: CssFile) {
  const resolved = new Map<Selector, readonly ResolvedSelector[]>();
  for (const rule of file.nodes("StyleRule")) {
    const parents = closest(rule, "StyleRule")?.selectors.flatMap((selector) => resolved.get(selector) ?? []);
    const size = parents?.reduce((total, compounds) => total + compounds.length, 0) ?? 0;
    for (const selector of rule.selectors) {
      if (!parents) resolved.set(selector, [resolve(selector, undefined)]);
      else if (size * selector.children.length <= MAX_COMPOUNDS) {
        resolved.set(
          selector,
          parents.map((parent) => resolve(selector, parent)),
        );
      }
    }
  }
  return resolved;
});

function resolve(selector: Selector, parent: ResolvedSelector | undefined): ResolvedSelector {
  const compounds: Compound[] = parent && !hasNestingSelector(selector) ? [...parent] : [];
  let combinator: string | undefined = " ";
  const append = (parts: readonly SelectorPart[]): void => {
    const open = combinator === undefined ? compounds.pop() : { combinator, parts: [] };
    compounds.push({ combinator: open?.combinator ?? " ", parts: [...(open?.parts ?? []), ...parts] });
    combinator = undefined;
  };
  for (const part of selector.children) {
    if (part.type === "Combinator") combinator = part.value;
    else if (part.type !== "NestingSelector" || !parent) append([part]);
    else {
      append(parent[0]?.parts ?? []);
      compounds.push(...parent.slice(1));
    }
  }
  return compounds;
}

/** A text that equivalent spellings of a compound share. Order only matters from a pseudo-element on. */
export function spellingOf(file: CssFile, parts: readonly SelectorPart[]): string {
  const texts = parts.map((part) => {
    const text = file.slice(part);
    if (part.type === "TypeSelector") return text.toLowerCase();
    return /\s/.test(text) ? text.replace(SPACING, "$1$2$3$4") : text;
  });
  const pseudoElement = parts.findIndex(({ type }) => type === "PseudoElementSelector");
  const split = pseudoElement === -1 ? parts.length : pseudoElement;
  return [...texts.slice(0, split).sort(), ...texts.slice(split)].join("\0");
}

const SPACING = /("[^"]*"|'[^']*')|\s*([,>+~=])\s*|([([])\s+|\s+([)\]])/g;
