import { textOf } from "ecotone";
import {
  type AtRule,
  type Block,
  type Value as CssValue,
  type Declaration,
  isCustomName,
  splitAtCommas,
} from "ecotone/css";
import type { Candidate, Value } from "./candidate.js";
import { type Placement, placementOf } from "./placement.js";
import type { Theme } from "./theme.js";
import { hasForm, isRatio } from "./value-forms.js";

/** A declaration of a `@utility` rule, with the forms that each `--value(…)` and `--modifier(…)` in it lists. */
interface Template {
  readonly property: string;
  readonly slots: readonly { readonly name: string; readonly forms: readonly string[] }[];
}

/** The utilities that a project declares with `@utility`. */
export class CustomUtilities {
  readonly #statics = new Map<string, Placement>();
  /** By root, the declarations of each rule for it. */
  readonly #functional = new Map<string, (readonly Template[])[]>();

  declare(name: string, { block }: AtRule): void {
    const templates = declarationsIn(block).map(({ name, value }) => ({ property: name, slots: slotsIn(value) }));
    const root = name.slice(0, -2);
    if (name.endsWith("-*")) this.#functional.set(root, [...(this.#functional.get(root) ?? []), templates]);
    else this.#statics.set(name, staticPlacementOf(templates));
  }

  hasRoot(name: string): boolean {
    return this.#functional.has(name) || this.#functional.has(`-${name}`);
  }

  staticPlacement(name: string): Placement | undefined {
    return this.#statics.get(name);
  }

  /** A placement for each rule that takes the candidate's value. */
  functionalPlacements(candidate: Candidate, theme: Theme): Placement[] {
    const rules = this.#functional.get(candidate.isNegative ? `-${candidate.root}` : candidate.root) ?? [];
    return rules.flatMap((templates) => filledIn(templates, candidate, theme) ?? []);
  }
}

/** Tailwind drops each declaration with a slot that the class does not fill, and wants each part of the class used. */
function filledIn(templates: readonly Template[], { value, modifier }: Candidate, theme: Theme): Placement | undefined {
  const allowsRatio = templates.every(({ slots }) => slots.every(({ name }) => name === "--value"));
  const fits = (given: Value, form: string): boolean =>
    form === "ratio" ? allowsRatio && isRatio(value, modifier) : hasForm(given, form, theme);
  const attempts = templates.map((template) => {
    const uses: string[] = [];
    for (const { name, forms } of template.slots) {
      const given = name === "--value" ? value : modifier;
      const form = given && forms.find((each) => fits(given, each));
      if (!form) break;
      uses.push(form === "ratio" ? form : name);
    }
    return { ...template, uses };
  });
  const used = new Set(attempts.flatMap(({ uses }) => uses));
  const filled = attempts.filter(({ slots, uses }) => uses.length === slots.length);
  if (used.has("ratio")) return placementOfAll(filled.filter(({ uses }) => !uses.includes("--value")));
  return used.has("--value") && (!modifier || used.has("--modifier")) ? placementOfAll(filled) : undefined;
}

function placementOfAll(templates: readonly Template[]): Placement {
  return placementOf(templates.map(({ property }) => property));
}

/** In a utility without a value, Biome counts a custom property but gives it no position. */
function staticPlacementOf(templates: readonly Template[]): Placement {
  const properties = templates.map(({ property }) => property).filter((property) => !isCustomName(property));
  return placementOf(properties, templates.length);
}

/** At any depth. What `@apply` would bring in does not count for Biome. */
function declarationsIn(block: Block | null): Declaration[] {
  return (block?.children ?? []).flatMap((child) => {
    if (child.type === "Declaration") return child;
    return child.type === "Invalid" ? [] : declarationsIn(child.block);
  });
}

function slotsIn(values: readonly CssValue[]): Template["slots"] {
  return values.flatMap((value) => {
    if (value.type !== "Function" && value.type !== "Group") return [];
    if (value.type === "Group" || (value.name !== "--value" && value.name !== "--modifier"))
      return slotsIn(value.children);
    return { name: value.name, forms: splitAtCommas(value.children).map(formOf) };
  });
}

function formOf(argument: readonly CssValue[]): string {
  const [first] = argument;
  return first?.type === "String" ? `=${first.value}` : argument.map(textOf).join("").replace(/-\*$/, "");
}
