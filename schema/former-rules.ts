import { successors } from "./former-rules.generated.js";

export { removedCategories } from "./former-rules.generated.js";

/** The release of Biome that gave a stable rule its first domain. Before that, it was on or off in every project. */
export const DOMAIN_SINCE: Readonly<Record<string, string>> = {
  noArrayIndexKey: "2.3",
  noChildrenProp: "2.3",
  noDangerouslySetInnerHtml: "2.3",
  noDangerouslySetInnerHtmlWithChildren: "2.3",
  noReactPropAssignments: "2.3",
  noSkippedTests: "2.4",
  useComponentExportOnlyModules: "2.3",
};

let predecessors: Map<string, string[]> | undefined;

/** What a category of any Biome 2.x is called today. Every other text comes back as it is. */
export function currentCategoryOf(category: string): string {
  return (Object.hasOwn(successors, category) && successors[category]) || category;
}

export function formerCategories(): string[] {
  return Object.keys(successors);
}

/** What a present category was called in earlier releases of Biome 2.x. */
export function formerCategoriesOf(category: string): readonly string[] {
  predecessors ??= Object.entries(successors).reduce(
    (all, [former, current]) => all.set(current, [...(all.get(current) ?? []), former]),
    new Map<string, string[]>(),
  );
  return predecessors.get(category) ?? [];
}
