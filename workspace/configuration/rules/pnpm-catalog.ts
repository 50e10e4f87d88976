import type * as Yaml from "yaml";
import { lazyPackage } from "../../../analyzer/lazy-package.js";
import { ConfigurationError } from "../../problem.js";

const yaml = lazyPackage<typeof Yaml>("yaml");

/** The version ranges that a pnpm-workspace.yaml keeps for its packages. */
export interface Catalogs {
  /** `catalog` is what follows `catalog:` in a package.json. */
  rangeOf(name: string, catalog: string): string | undefined;
}

/** Throws a `ConfigurationError` for a file that pnpm could not read either. */
export function parseCatalogs(path: string, text: string): Catalogs {
  const workspace = parseYaml(path, text);
  return {
    rangeOf(name, catalog) {
      const named = Object(workspace.catalogs)[catalog || "default"];
      const isDefault = catalog === "" || catalog === "default";
      const range = (isDefault ? Object(workspace.catalog)[name] : undefined) ?? Object(named)[name];
      return typeof range === "string" ? range : undefined;
    },
  };
}

/** The globs with which a pnpm-workspace.yaml lists its packages. */
export function workspaceGlobsIn(path: string, text: string): unknown {
  return parseYaml(path, text).packages;
}

function parseYaml(path: string, text: string): Record<string, unknown> {
  try {
    // In this schema every scalar is a string, so `19.0` stays a version.
    return Object(yaml().parse(text, { schema: "failsafe", merge: true, prettyErrors: false, logLevel: "error" }));
  } catch (error) {
    const { message, pos: [start, end] = [] } = error as Partial<Yaml.YAMLError>;
    throw new ConfigurationError([
      { category: "parse", severity: "error", message: `This is not valid YAML: ${message}.`, path, text, start, end },
    ]);
  }
}
