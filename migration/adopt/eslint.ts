import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { FLAT_NAMES, howToConvert, LEGACY_NAMES } from "../../bridges/eslint/configuration-files.js";
import { builtinPlugins } from "../../rules/registry.generated.js";
import { type JsonDocument, type Problem, readManifest, type Workspace } from "../../workspace/index.js";
import { readEslintConfig } from "../eslint-config.js";
import { translate } from "../eslint-translation.js";

/** What a project's ESLint comes to in its adoption. */
export interface EslintAdoption {
  readonly configurations: readonly string[];
  /** Whether it is the project's only linter. */
  readonly isAlone: boolean;
  /** By the ID of an ESLint rule, the built-in rules that can take it over. */
  readonly counterparts: ReadonlyMap<string, readonly string[]>;
  /** Switches it on in the root's ecotone.json. */
  enable(document: JsonDocument): void;
}

/** Nothing for a project that has no ESLint, or that has turned it off. */
export async function planEslint(
  { project }: Workspace,
  directories: readonly string[],
): Promise<EslintAdoption | undefined> {
  const configurations = [...new Set(directories)].flatMap((directory) => firstIn(directory, FLAT_NAMES) ?? []);
  const { eslint } = project.configuration;
  if (configurations.length === 0 || eslint?.enabled === false) return undefined;

  const counterparts = new Map<string, readonly string[]>();
  for (const path of configurations) {
    const { blocks } = await readEslintConfig(dirname(path));
    const { moved } = translate(blocks, builtinPlugins, { includesInspired: false, includesNursery: false });
    for (const [id, targets] of moved) if (!eslint?.skip?.includes(id)) counterparts.set(id, targets);
  }
  const isAlone = project.layers.length === 0 && typeof project.biome === "string";
  return {
    configurations,
    isAlone,
    counterparts,
    enable(document) {
      if (!eslint?.enabled) document.set(["eslint", "enabled"], true);
      if (!isAlone) return;
      // Nothing is to be checked that was not before.
      document.set(["linter", "rules", "preset"], "none");
      for (const tool of ["assist", "formatter"]) document.set([tool, "enabled"], false);
    },
  };
}

/** One for each of these directories whose ESLint has only a configuration in the former format. */
export function legacyNotices(directories: readonly string[]): Problem[] {
  return [...new Set(directories)].flatMap((directory): Problem | [] => {
    const inManifest = "eslintConfig" in (readManifest(directory) ?? {}) ? join(directory, "package.json") : undefined;
    const path = firstIn(directory, LEGACY_NAMES) ?? inManifest;
    if (!path || firstIn(directory, FLAT_NAMES)) return [];
    const advice = howToConvert(path.slice(directory.length + 1));
    const message = `It is in ESLint's former format, so its rules do not run. ${advice} Then run this again.`;
    return { category: "migrate", severity: "warn", message, path };
  });
}

function firstIn(directory: string, names: readonly string[]): string | undefined {
  return names.map((name) => join(directory, name)).find(existsSync);
}
