// A category is a string, since configurations, comments, baselines and reports spell it out. Only this module knows
// how one is put together.

/** `lint/style/useConst` has all three parts, `suppressions/unused` two, and `parse` one. */
export interface CategoryParts {
  readonly kind: string;
  readonly group: string | undefined;
  readonly name: string | undefined;
}

/** What a finding of a category tells: `other` is a file that could not be read, a wrong flag and the like. */
export type Concern = "lint" | "assist" | "suppressions" | "internalError" | "parse" | "format" | "other";

/** The one category of all that the plugins for Biome find. */
export const BIOME_PLUGIN = "plugin";

/** The kind of all that ESLint's rules find. The rule's ID follows, with any slashes that it has. */
export const ESLINT = "eslint";

const WITH_MEMBERS = ["lint", "assist", "suppressions", "internalError"] as const;

export function categoryFrom(kind: string, group: string, name?: string): string {
  return name === undefined ? `${kind}/${group}` : `${kind}/${group}/${name}`;
}

export function splitCategory(category: string): CategoryParts {
  const [kind = "", group, name] = category.split("/");
  return { kind, group, name };
}

/** Whether `broad` is `category` itself, its group, or its whole kind. */
export function covers(broad: string, category: string): boolean {
  return category.startsWith(broad) && (category.length === broad.length || category[broad.length] === "/");
}

export function concernOf({ category }: { readonly category: string }): Concern {
  if (category === "parse" || category === "format") return category;
  if (category === BIOME_PLUGIN || covers(ESLINT, category)) return "lint";
  // A bare `lint` is about the command, and says that a file was too large for it.
  return WITH_MEMBERS.find((kind) => category !== kind && covers(kind, category)) ?? "other";
}

/** How a suppression comment names the category. */
export function suppressedAs(category: string): string {
  return category === BIOME_PLUGIN ? "lint/plugin" : category;
}

/** Whether a lint rule or an assist found it. */
export function isFromRule(finding: { readonly category: string }): boolean {
  const concern = concernOf(finding);
  return concern === "lint" || concern === "assist";
}

/** Whether it is about code that was checked in full: a rule's finding, or a fault in a suppression comment. */
export function isViolation(finding: { readonly category: string }): boolean {
  return isFromRule(finding) || concernOf(finding) === "suppressions";
}

/** Whether a rule, a fix or Ecotone itself has failed. */
export function isInternalError(finding: { readonly category: string }): boolean {
  return concernOf(finding) === "internalError";
}

/** Whether it says that a rule's fixes were rolled back. */
export function isFixFailure({ category }: { readonly category: string }): boolean {
  return category === "internalError/fix";
}
