import type { Layout } from "../project/layout.js";
import { findRuleFiles } from "../project/rule-files.js";
import { optionTypesOutput } from "./option-types.js";
import { isStale, writeOutput } from "./output.js";
import { registryOutput } from "./registry.js";

/** Brings the generated files up to date, and returns the paths of those that were not. */
export async function generate(layout: Layout, { check = false } = {}): Promise<string[]> {
  const stale = [registryOutput(layout, findRuleFiles(layout)), await optionTypesOutput(layout)].filter(isStale);
  if (!check) stale.forEach(writeOutput);
  return stale.map(({ path }) => path);
}
