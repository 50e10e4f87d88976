import { existsSync } from "node:fs";
import { findBiome, isAtLeast } from "../../../bridges/biome/installation.js";
import { ancestry } from "../../files/paths.js";
import { isRecord, type Origin } from "../layer.js";

/**
 * Before 2.5, Biome took a rule's object without a `level` for one that is off. Where the project has such a Biome,
 * this sets those levels in `value`, and says whether there were any. Elsewhere the omission stays a mistake.
 */
export function addLevelsAsOldBiomeDoes(value: unknown, { directory }: Origin): boolean {
  const biome = findBiome(ancestry(directory), existsSync);
  if (!biome || isAtLeast(biome, "2.5") || !isRecord(value)) return false;
  const recordsIn = (outer: unknown): Record<string, unknown>[] => Object.values(Object(outer)).filter(isRecord);
  const rules = [value, ...recordsIn(value.overrides)]
    .flatMap(({ linter, assist }) => [Object(linter).rules, Object(assist).actions])
    .flatMap(recordsIn)
    .flatMap(recordsIn)
    .filter(({ level }) => level === undefined);
  for (const rule of rules) rule.level = "off";
  return rules.length > 0;
}
