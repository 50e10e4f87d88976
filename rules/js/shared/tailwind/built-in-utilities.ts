import { wordsOf } from "../words.js";
import type { Candidate, Value } from "./candidate.js";
import { FUNCTIONAL_UTILITIES, STATIC_UTILITIES } from "./defaults.generated.js";
import { BUILT_IN_PLACEMENTS, type Placement } from "./placement.js";
import type { Theme } from "./theme.js";
import { hasForm, isRatio } from "./value-forms.js";

const STATICS = new Map(
  Object.entries(STATIC_UTILITIES).flatMap(([number, names]) =>
    wordsOf(names).map((name) => [name, BUILT_IN_PLACEMENTS[Number(number)]] as const),
  ),
);
const FORMS = new Map(
  Object.entries(FUNCTIONAL_UTILITIES).map(([root, forms]) => [root, wordsOf(forms).map((form) => form.split(/[:/]/))]),
);
/** Biome also takes these for roots, so `bg-clip-x` is not a background even where the theme has a colour `clip-x`. */
const ROOTS = new Set([
  ...FORMS.keys(),
  ...wordsOf("bg-blend bg-clip bg-gradient-to bg-origin mask-clip mask-origin mask-type"),
]);

const MODIFIER_FORMS: Readonly<Record<string, readonly string[]>> = {
  opacity: ["number", "[*]"],
  leading: ["number", "--leading", "[*]"],
};

/** The placement of a built-in utility that takes no value, such as `flex` or `-m-px`. */
export function staticPlacement(name: string): Placement | undefined {
  return STATICS.get(name);
}

/** The placement of a built-in utility that takes a value, if it takes this one. */
export function functionalPlacement(candidate: Candidate, theme: Theme): Placement | undefined {
  const { root, value, isNegative, modifier } = candidate;
  const entries = FORMS.get(isNegative ? `-${root}` : root) ?? [];
  const [form] =
    entries.find(([form = ""]) => (form === "ratio" ? isRatio(value, modifier) : hasForm(value, form, theme))) ?? [];
  const takesRest = (kind = ""): boolean =>
    modifier === undefined || form === "ratio" || isModifier(modifier, kind, theme);
  const [, number] = entries.find(([other, , kind]) => other === form && takesRest(kind)) ?? [];
  return BUILT_IN_PLACEMENTS[Number(number)];
}

/** Whether a name is that of a built-in utility that takes a value. */
export function isBuiltInRoot(name: string): boolean {
  return ROOTS.has(name);
}

function isModifier(modifier: Value, kind: string, theme: Theme): boolean {
  return kind === "name" || (MODIFIER_FORMS[kind] ?? []).some((form) => hasForm(modifier, form, theme));
}
