import { between, span } from "../../../analyzer/ranges.js";
import type { Range } from "../../../analyzer/syntax.js";
import { UNLINKED } from "../../tree.js";
import type { FunctionValue, Selector, SelectorPart, Value } from "../nodes.js";
import { isDelimiter, keywordOf, splitAtCommas } from "../values.js";
import { normalizeName, type ParseContext, report } from "./context.js";

const TAKES_SELECTORS =
  /^(?:is|not|where|has|matches|(?:-moz-|-webkit-)?any|host|host-context|slotted|cue|cue-region|current|past|future|global|local|deep|v-deep)$/;

/** Reads `a, b > c`. What is no selector is reported, and left out. `whole` locates an empty one. */
export function readSelectorList(context: ParseContext, values: readonly Value[], whole: Range): Selector[] {
  return splitAtCommas(values).flatMap((part) => {
    const selector = readSelector(context, part);
    if (!selector) report(context, rangeOf(part) ?? whole, "Expected a selector.");
    return selector ?? [];
  });
}

export function rangeOf(nodes: readonly Range[]): Range | undefined {
  const [first] = nodes;
  return first && span(first, nodes.at(-1) ?? first);
}

function readSelector(context: ParseContext, values: readonly Value[]): Selector | undefined {
  const children: SelectorPart[] = [];
  for (let index = 0; index < values.length; ) {
    const part = readPart(context, values, index);
    if (!part) return undefined;
    const previous = children.at(-1);
    if (previous && previous.type !== "Combinator" && part.type !== "Combinator" && isSpaced(context, previous, part)) {
      children.push({ type: "Combinator", ...between(previous, part), parent: UNLINKED, value: " " });
    }
    children.push(part);
    while ((values[index]?.start ?? Number.POSITIVE_INFINITY) < part.end) index++;
  }
  const range = rangeOf(children);
  if (!range || children.at(-1)?.type === "Combinator") return undefined;
  return { type: "Selector", ...range, parent: UNLINKED, children };
}

function isSpaced({ text }: ParseContext, left: Range, right: Range): boolean {
  return left.end < right.start && text.slice(left.end, right.start).replace(/\/\*.*?\*\//gs, "") !== "";
}

function readPart(context: ParseContext, values: readonly Value[], index: number): SelectorPart | undefined {
  const first = values[index] as Value;
  const second = adjacent(first, values[index + 1]);
  const third = second && adjacent(second, values[index + 2]);
  const upTo = (last: Range) => ({ start: first.start, end: last.end, parent: UNLINKED });

  if (first.type === "Identifier" || (first.type === "Delimiter" && first.value === "*")) {
    const name = isDelimiter(second, "|") && isTypeName(third) ? third : first;
    return { type: "TypeSelector", ...upTo(name), name: name.value };
  }
  if (first.type === "Hash") return { type: "IdSelector", ...upTo(first), name: first.value };
  if (first.type === "Group" && first.bracket === "[") {
    return { type: "AttributeSelector", ...upTo(first), children: first.children };
  }
  switch (first.type === "Delimiter" && first.value) {
    case ".":
      return second?.type === "Identifier" ? { type: "ClassSelector", ...upTo(second), name: second.value } : undefined;
    case "&":
      return { type: "NestingSelector", ...upTo(first) };
    case ">":
    case "+":
    case "~":
      return { type: "Combinator", ...upTo(first), value: context.text.charAt(first.start) };
    case "/":
      // Vue 2 reaches into child components with `/deep/`.
      if (context.dialect.framework !== "vue" || keywordOf(second) !== "deep" || !third) return undefined;
      return isDelimiter(third, "/") ? { type: "Combinator", ...upTo(third), value: "/deep/" } : undefined;
    case "|":
      if (second && isDelimiter(second, "|")) return { type: "Combinator", ...upTo(second), value: "||" };
      return isTypeName(second) ? { type: "TypeSelector", ...upTo(second), name: second.value } : undefined;
    case ":":
      return isDelimiter(second, ":")
        ? readPseudo(context, "PseudoElementSelector", first.start, third)
        : readPseudo(context, "PseudoClassSelector", first.start, second);
    default:
      return undefined;
  }
}

function adjacent(left: Value, right: Value | undefined): Value | undefined {
  return right?.start === left.end ? right : undefined;
}

function isTypeName(value: Value | undefined): value is Value & { readonly value: string } {
  return value?.type === "Identifier" || isDelimiter(value, "*");
}

function readPseudo(
  context: ParseContext,
  type: "PseudoClassSelector" | "PseudoElementSelector",
  start: number,
  name: Value | undefined,
): SelectorPart | undefined {
  if (!name) return undefined;
  const common = { type, start, end: name.end, parent: UNLINKED };
  if (name.type === "Identifier") {
    return { ...common, name: normalizeName(name.value), nameRange: span(name, name), arguments: [], selectors: [] };
  }
  if (name.type !== "Function") return undefined;
  const [values, selectors] = splitArguments(name);
  return {
    ...common,
    name: name.name,
    nameRange: name.nameRange,
    arguments: values,
    selectors: readSelectorList(context, selectors, name),
  };
}

/** The arguments that are plain values, and those that are selectors. */
function splitArguments({ name, children }: FunctionValue): [readonly Value[], readonly Value[]] {
  if (TAKES_SELECTORS.test(name)) return [[], children];
  const of = name.startsWith("nth-") ? children.findIndex((child) => keywordOf(child) === "of") : -1;
  return of === -1 ? [children, []] : [children.slice(0, of), children.slice(of + 1)];
}
