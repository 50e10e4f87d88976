import { closest } from "./ancestry.js";
import type { Selector, SelectorPart } from "./nodes.js";
import { isLegacyPseudoElement } from "./vocabulary.js";

/** How many ids, classes (with attributes and pseudo-classes) and types (with pseudo-elements) a selector counts. */
export type Specificity = readonly [ids: number, classes: number, types: number];

const NONE: Specificity = [0, 0, 0];
const known = new WeakMap<Selector, Specificity>();

/** The specificity of a selector. That of a nested one includes its parent rule's, with or without an `&`. */
export function specificityOf(selector: Selector): Specificity {
  let total = known.get(selector);
  if (total) return total;
  const isImplicitlyNested = selector.parent.type === "StyleRule" && !hasNestingSelector(selector);
  total = selector.children.map(ofPart).reduce(add, isImplicitlyNested ? ofParentRule(selector) : NONE);
  known.set(selector, total);
  return total;
}

/** Negative when `left` loses to `right`, and positive when it wins. */
export function compareSpecificity(left: Specificity, right: Specificity): number {
  return left[0] - right[0] || left[1] - right[1] || left[2] - right[2];
}

/** Whether a selector has an `&`, at any depth. */
export function hasNestingSelector({ children }: Selector): boolean {
  return children.some(
    (part) => part.type === "NestingSelector" || ("selectors" in part && part.selectors.some(hasNestingSelector)),
  );
}

function ofPart(part: SelectorPart): Specificity {
  switch (part.type) {
    case "IdSelector":
      return [1, 0, 0];
    case "ClassSelector":
    case "AttributeSelector":
      return [0, 1, 0];
    case "TypeSelector":
      return part.name === "*" ? NONE : [0, 0, 1];
    case "PseudoElementSelector":
      return add([0, 0, 1], highest(part.selectors));
    case "PseudoClassSelector":
      if (part.name === "where") return NONE;
      if (/^(?:is|not|has|matches|global|local|deep)$/.test(part.name)) return highest(part.selectors);
      return add(isLegacyPseudoElement(part.name) ? [0, 0, 1] : [0, 1, 0], highest(part.selectors));
    case "NestingSelector":
      return ofParentRule(part.parent);
    case "Combinator":
      return NONE;
  }
}

function ofParentRule(selector: Selector): Specificity {
  const rule = closest(selector, "StyleRule");
  return highest((rule && closest(rule, "StyleRule"))?.selectors ?? []);
}

function highest(selectors: readonly Selector[]): Specificity {
  return selectors.map(specificityOf).reduce((best, each) => (compareSpecificity(each, best) > 0 ? each : best), NONE);
}

function add(left: Specificity, right: Specificity): Specificity {
  return [left[0] + right[0], left[1] + right[1], left[2] + right[2]];
}
