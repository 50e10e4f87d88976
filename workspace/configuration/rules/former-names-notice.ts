import { currentCategoryOf } from "../../../schema/former-rules.js";
import type { Problem } from "../../problem.js";

/** At most one notice, which gives the present name of each of the `former` categories. */
export function formerNamesNotices(former: ReadonlySet<string>): Problem[] {
  if (former.size === 0) return [];
  const short = (category: string): string => `\`${category.replace(/^\w+\//, "")}\``;
  const pairs = [...former].sort().map((category) => `${short(category)} is ${short(currentCategoryOf(category))}`);
  const message = `These rules have new names: ${pairs.join(", ")}.`;
  const help = "The old names keep working. After an upgrade of Biome, `biome migrate --write` rewrites most of them.";
  return [{ category: "deserialize", severity: "info", message, help }];
}
