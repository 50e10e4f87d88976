import { fromPackage } from "../../analyzer/lazy-package.js";

/** How well the main browsers support a feature, by the Baseline definition. */
export interface BaselineStatus {
  readonly availability: "widely" | "newly" | "limited";
  /** The year in which the last of them gained it. */
  readonly year: number | undefined;
}

/**
 * The Baseline status of a feature, by its key in MDN's compatibility data without the leading `css.`:
 * `properties.gap`, `properties.display.grid`, `at-rules.layer`, `selectors.has` or `types.abs`.
 */
export function baselineStatusOf(key: string): BaselineStatus | undefined {
  return statuses().get(key);
}

interface Support {
  readonly baseline: "high" | "low" | false;
  readonly baseline_low_date?: string;
}

interface WebFeatures {
  readonly features: Record<string, { readonly status?: { readonly by_compat_key?: Record<string, Support> } }>;
}

/** MDN files some functions under the type that they return. */
const FUNCTION_FAMILY = /^types\.(?:color|image|basic-shape)\./;

const statuses = fromPackage("web-features/data.json", ({ features }: WebFeatures) => {
  const table = new Map<string, BaselineStatus>();
  for (const { status } of Object.values(features)) {
    for (const [key, { baseline, baseline_low_date: date }] of Object.entries(status?.by_compat_key ?? {})) {
      if (!key.startsWith("css.")) continue;
      const availability = baseline ? (baseline === "high" ? "widely" : "newly") : "limited";
      const name = key.slice("css.".length).replace(FUNCTION_FAMILY, "types.");
      table.set(name, { availability, year: date ? Number(/\d{4}/.exec(date)) : undefined });
    }
  }
  return table;
});
