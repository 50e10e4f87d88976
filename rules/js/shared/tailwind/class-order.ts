import { defineService, textOf } from "ecotone";
import { type AtRule, tailwindDirectives } from "ecotone/css";
import { functionalPlacement, isBuiltInRoot, staticPlacement } from "./built-in-utilities.js";
import type { Candidate } from "./candidate.js";
import { parseClass } from "./class-syntax.js";
import { CustomUtilities } from "./custom-utilities.js";
import { comparePlacements, type Placement, placementOf } from "./placement.js";
import { compareSpellings, type Spelling } from "./text-order.js";
import { Theme } from "./theme.js";
import { hasForm } from "./value-forms.js";
import { compareVariants, type Variant, Variants } from "./variants.js";

interface KnownClass extends Spelling {
  /** Without repeats, and with the one that Tailwind writes last first. */
  readonly variants: readonly Variant[];
  readonly placement: Placement;
}

type Reading = KnownClass | "unknown" | "malformed";

/** An editor asks about each class as it is typed, so what is remembered needs a bound. */
const MAX_READINGS = 50_000;

const orders = new WeakMap<readonly AtRule[], ClassOrder>();

/** The order for a file. All files with the same style sheet share one. */
export const classOrder = defineService(function classOrder(file): ClassOrder {
  const directives = file.get(tailwindDirectives);
  const order = orders.get(directives) ?? new ClassOrder(directives);
  orders.set(directives, order);
  return order;
});

/** The order in which Tailwind writes the classes of one project. */
export class ClassOrder {
  readonly #theme = new Theme();
  readonly #utilities = new CustomUtilities();
  readonly #variants = new Variants(this.#theme);
  readonly #readings = new Map<string, Reading>();

  /** Takes the project's `@theme`, `@utility` and `@custom-variant` rules, in the order in which they apply. */
  constructor(directives: readonly AtRule[]) {
    for (const rule of directives) {
      const name = /^@\S+\s+([^\s({;]+)/.exec(textOf(rule))?.[1] ?? "";
      if (rule.name === "utility") this.#utilities.declare(name, rule);
      else if (rule.name === "custom-variant") this.#variants.declare(name);
      else {
        const declarations = rule.block?.children.filter((child) => child.type === "Declaration") ?? [];
        for (const { name, value } of declarations) this.#theme.declare(name, value.map(textOf).join(""));
      }
    }
  }

  /** Unknown classes come first, and keep their order. `undefined` when one of the words cannot be a class at all. */
  sort(classes: readonly string[]): string[] | undefined {
    const unknown: string[] = [];
    const known: KnownClass[] = [];
    for (const text of classes) {
      const reading = this.#readings.get(text) ?? this.#remember(text);
      if (reading === "malformed") return undefined;
      if (reading === "unknown") unknown.push(text);
      else known.push(reading);
    }
    return [...unknown, ...known.sort(compareClasses).map(({ text }) => text)];
  }

  #remember(text: string): Reading {
    if (this.#readings.size >= MAX_READINGS) this.#readings.clear();
    const reading = this.#read(text);
    this.#readings.set(text, reading);
    return reading;
  }

  #read(text: string): Reading {
    const candidate = parseClass(text, (name) => isBuiltInRoot(name) || this.#utilities.hasRoot(name));
    if (!candidate) return "malformed";
    const placement = this.#place(candidate);
    const variants = candidate.variants.map((variant) => this.#variants.parse(variant));
    if (!placement || !variants.every((variant) => variant !== undefined)) return "unknown";
    const distinct = variants.filter((a, index) => variants.findIndex((b) => compareVariants(a, b) === 0) === index);
    return { text, candidate, placement, variants: distinct.sort((a, b) => compareVariants(b, a)) };
  }

  #place(candidate: Candidate): Placement | undefined {
    const { root, isProperty, modifier } = candidate;
    if (isProperty) {
      const isComplete = !modifier || ["number", "[*]"].some((form) => hasForm(modifier, form, this.#theme));
      return isComplete ? placementOf([root]) : undefined;
    }
    const placement = this.#placeByName(candidate) ?? functionalPlacement(candidate, this.#theme);
    const rivals = this.#utilities.functionalPlacements(candidate, this.#theme);
    return rivals.concat(placement ?? []).sort(comparePlacements)[0];
  }

  #placeByName({ root, value, isNegative, modifier }: Candidate): Placement | undefined {
    if (typeof value === "object" || typeof modifier === "object") return undefined;
    const name = `${root}${value && `-${value}`}${modifier ? `/${modifier}` : ""}`;
    return isNegative ? staticPlacement(`-${name}`) : (staticPlacement(name) ?? this.#utilities.staticPlacement(name));
  }
}

function compareClasses(a: KnownClass, b: KnownClass): number {
  for (const [index, variant] of a.variants.entries()) {
    const other = b.variants[index];
    const difference = other ? compareVariants(variant, other) : 1;
    if (difference !== 0) return difference;
  }
  return a.variants.length - b.variants.length || comparePlacements(a.placement, b.placement) || compareSpellings(a, b);
}
