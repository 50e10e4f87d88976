import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { findBiome, isAtLeast } from "../bridges/biome/installation.js";
import { ancestry, isConfigurationName, UsageError } from "../workspace/index.js";

export interface InitOptions {
  readonly isJsonc: boolean;
  readonly usesGit: boolean;
}

/** Writes a first configuration into the working directory, and returns its name. */
export function createConfiguration({ isJsonc, usesGit }: InitOptions): string {
  const existing = readdirSync(".").find(isConfigurationName);
  if (existing) throw new UsageError(`This directory already has a configuration: ${existing}.`);

  const name = isJsonc ? "biome.jsonc" : "biome.json";
  writeFileSync(name, initialConfiguration(usesGit), { flag: "wx" });
  return name;
}

/** For the working directory. Biome accepts it too, and the formatter leaves it as it is. */
export function initialConfiguration(usesGit = false): string {
  const hasGit = usesGit || existsSync(".git") || existsSync(".gitignore");
  const biome = findBiome(ancestry(process.cwd()), existsSync);
  const knowsPresets = !biome || isAtLeast(biome, "2.5");
  const sections = [
    '"$schema": "./node_modules/ecotone/dist/schema.json"',
    hasGit && '"vcs": { "enabled": true, "clientKind": "git", "useIgnoreFile": true }',
    existsSync("dist") && '"files": { "includes": ["**", "!!**/dist"] }',
    '"formatter": { "indentStyle": "tab" }',
    `"linter": { "rules": { ${knowsPresets ? '"preset": "recommended"' : '"recommended": true'} } }`,
  ];
  return `{\n\t${sections.filter(Boolean).join(",\n\t")}\n}\n`;
}
