import { biomeRuleNames } from "../../schema/biome-rules.generated.js";
import type { Page } from "../docs/page.js";

/** The page that lists the rules and assists of Biome's that have no page here. */
export function missingRulesPage(pages: readonly Page[]): string {
  const present = new Set(pages.map(({ rule }) => rule.name));
  const groups = Object.values(biomeRuleNames).flatMap((byGroup) => Object.entries(byGroup));
  const sections = groups.flatMap(([group, names]) => {
    const missing = names.filter((name) => !present.has(name)).map((name) => `\`${name}\``);
    return missing.length > 0 ? `## ${group} (${missing.length} of ${names.length})\n\n${missing.join(", ")}` : [];
  });
  const lead =
    "A configuration may name these. They run [through the project's own Biome](../moving-from-biome.md), or else are listed in one notice.";
  return `${["# Biome's rules that Ecotone lacks", lead, ...sections].join("\n\n")}\n`;
}
