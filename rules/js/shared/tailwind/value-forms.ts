import type { Value } from "./candidate.js";
import type { Theme } from "./theme.js";
import { hasType } from "./value-types.js";

const INTEGER = /^(?:0|[1-9]\d*)$/;
const BARE_FORMS: ReadonlyMap<string, RegExp> = new Map([
  ["bare", /^$/],
  ["integer", INTEGER],
  ["number", /^(?:0|[1-9]\d*)(?:\.(?:25|5|75))?$/],
  ["percentage", /^\d+%$/],
  ["any-percentage", /^[\d.]+%$/],
]);

/**
 * Whether a value has a form: `bare`, `integer`, `number`, `percentage`, `any-percentage`, a keyword as `=auto`, a key
 * of the theme as `--color`, or an arbitrary value as `[length]` or `[*]`.
 */
export function hasForm(value: Value, form: string, theme: Theme): boolean {
  if (typeof value !== "string") return form === "[*]" || (form.startsWith("[") && hasType(value, form.slice(1, -1)));
  if (form.startsWith("--")) return theme.valueOf(form.slice(2), value) !== undefined;
  return form === `=${value}` || BARE_FORMS.get(form)?.test(value) === true;
}

/** Whether a value and a modifier are the two halves of a ratio, as in `w-1/2`. */
export function isRatio(value: Value, modifier: Value | undefined): boolean {
  return [value, modifier].every((half) => typeof half === "string" && INTEGER.test(half));
}
