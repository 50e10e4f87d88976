import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { UsageError } from "../cli/usage-error.js";
import { isConfigurationName } from "../workspace/configuration/loading/discover.js";

export interface InitOptions {
  readonly isJsonc: boolean;
  readonly usesGit: boolean;
}

const NEXT_STEPS = `
  ecotone check            run the lint rules, the assists and the formatter
  ecotone migrate eslint   carry an ESLint configuration over
  ecotone new              write a rule of your own
`;

export function runInit({ isJsonc, usesGit }: InitOptions): void {
  const existing = readdirSync(".").find(isConfigurationName);
  if (existing) throw new UsageError(`This directory already has a configuration: ${existing}.`);

  const name = isJsonc ? "biome.jsonc" : "biome.json";
  writeFileSync(name, initialConfiguration(usesGit), { flag: "wx" });
  process.stdout.write(`Created ${name}. Next:\n${NEXT_STEPS}`);
}

/** For the working directory. Biome accepts it too, and the formatter leaves it as it is. */
export function initialConfiguration(usesGit = false): string {
  const hasGit = usesGit || existsSync(".git") || existsSync(".gitignore");
  const sections = [
    '"$schema": "./node_modules/ecotone/dist/schema.json"',
    hasGit && '"vcs": { "enabled": true, "clientKind": "git", "useIgnoreFile": true }',
    existsSync("dist") && '"files": { "includes": ["**", "!!**/dist"] }',
    '"formatter": { "indentStyle": "tab" }',
    '"linter": { "rules": { "preset": "recommended" } }',
  ];
  return `{\n\t${sections.filter(Boolean).join(",\n\t")}\n}\n`;
}
