import { dirname } from "node:path";
import { DOMAINS } from "../../../schema/domains.js";
import { childPath } from "../../files/paths.js";
import type { SourceReader } from "../../files/source-reader.js";
import { isRecord } from "../layer.js";
import { catalogRange } from "./pnpm-catalog.js";
import { allowsAtLeast } from "./version-range.js";

/** Finds the domains that the nearest package.json calls for. */
export class DomainDetector {
  readonly #byDirectory = new Map<string, readonly string[]>();
  readonly #reader: SourceReader;
  readonly #readsCatalogs: boolean;

  constructor(reader: SourceReader, readsCatalogs: boolean) {
    this.#reader = reader;
    this.#readsCatalogs = readsCatalogs;
  }

  domainsIn(directory: string): readonly string[] {
    let domains = this.#byDirectory.get(directory);
    if (!domains) {
      const path = childPath(directory, "package.json");
      if (this.#reader.exists(path)) domains = this.#detect(path);
      else domains = dirname(directory) === directory ? [] : this.domainsIn(dirname(directory));
      this.#byDirectory.set(directory, domains);
    }
    return domains;
  }

  #detect(path: string): string[] {
    const lists = this.#dependencyLists(path);
    const dependsOn = ([name, minimum]: [string, string]): boolean =>
      lists.some(
        ({ [name]: range }) => typeof range === "string" && allowsAtLeast(this.#resolve(name, range, path), minimum),
      );
    return Object.keys(DOMAINS).filter((domain) => Object.entries(DOMAINS[domain]?.packages ?? {}).some(dependsOn));
  }

  #dependencyLists(path: string): Record<string, unknown>[] {
    try {
      const { dependencies, devDependencies, peerDependencies } = JSON.parse(this.#reader.read(path));
      return [dependencies, devDependencies, peerDependencies].filter(isRecord);
    } catch {
      // Fixtures and templates hold broken manifests. Linting the file itself is what reports them.
      return [];
    }
  }

  #resolve(name: string, range: string, manifestPath: string): string {
    if (!this.#readsCatalogs || !range.startsWith("catalog:")) return range;
    for (let directory = dirname(manifestPath); ; directory = dirname(directory)) {
      const workspace = this.#reader.readIfExists(childPath(directory, "pnpm-workspace.yaml"));
      if (workspace !== undefined) return catalogRange(workspace, range.slice("catalog:".length), name) ?? range;
      if (dirname(directory) === directory) return range;
    }
  }
}
