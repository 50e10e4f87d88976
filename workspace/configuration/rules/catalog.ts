import { covers, ESLINT } from "../../../analyzer/category.js";
import type { Catalog, CategoryStatus } from "../../../analyzer/rule-set.js";
import { currentCategoryOf } from "../../../schema/former-rules.js";
import type { RuleKind } from "../../../schema/rule-settings.js";
import type { Registry } from "./registry.js";

/** Categories of other tools, which no rule here reports. */
const FOREIGN = ["lint/plugin", "syntax", ESLINT];

/**
 * What suppression comments mean to a run of the rules of `kinds`. Those in `elsewhere` are on, and do not run here.
 */
export function createCatalog(
  registry: Registry,
  kinds: readonly RuleKind[],
  elsewhere: readonly string[] = [],
  heedsEslintComments = false,
): Catalog {
  const known = new Map<string, CategoryStatus>();
  return {
    statusOf(category, language) {
      const key = `${language} ${category}`;
      const status =
        known.get(key) ??
        (elsewhere.some((each) => covers(category, each)) ? "notRun" : statusOf(category, language, registry, kinds));
      known.set(key, status);
      return status;
    },
    nearest: (category) => registry.nearest(category),
    currentCategoryOf,
    eslintRulesOf: heedsEslintComments ? (category) => eslintRulesOf(category, registry) : undefined,
  };
}

function eslintRulesOf(category: string, registry: Registry): string[] {
  const sources = registry.entries.get(category)?.variants.flatMap((rule) => rule.sources ?? []) ?? [];
  return sources.flatMap(({ tool, rule }) => (tool === ESLINT ? rule : []));
}

function statusOf(category: string, language: string, registry: Registry, kinds: readonly RuleKind[]): CategoryStatus {
  if (FOREIGN.some((broad) => covers(broad, category))) return "notRun";
  if (!registry.categories.has(category) && !registry.broadCategories().includes(category)) return "unknown";
  const entries = [...registry.entries.values()].filter(
    (entry) => kinds.includes(entry.kind) && covers(category, entry.category),
  );
  if (entries.length === 0) return "notRun";
  if (entries.some(({ variants }) => variants.some((rule) => rule.query.language === language))) return "runs";
  // One of the group's rules that Ecotone lacks may well be for this language.
  const lacksMembers = [...registry.categories].some(
    (member) => covers(category, member) && !registry.entries.has(member),
  );
  return lacksMembers ? "notRun" : "otherLanguage";
}
