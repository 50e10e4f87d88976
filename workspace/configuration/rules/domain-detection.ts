import { dirname } from "node:path";
import { rangesOf } from "../../../analyzer/manifest.js";
import { DOMAINS } from "../../../schema/domains.js";
import { ancestry, childPath } from "../../files/paths.js";
import { readManifest } from "../../files/read.js";
import type { SourceReader } from "../../files/source-reader.js";
import { type Catalogs, parseCatalogs } from "./pnpm-catalog.js";
import { allowsAtLeast } from "./version-range.js";

/** Finds the domains that the nearest package.json calls for. */
export class DomainDetector {
  readonly #byDirectory = new Map<string, readonly string[]>();
  readonly #catalogs = new Map<string, Catalogs>();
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
    const manifest = readManifest(dirname(path));
    const dependsOn = ([name, minimum]: [string, string]): boolean =>
      rangesOf(manifest, name).some((range) => allowsAtLeast(this.#resolve(name, range, path), minimum));
    return Object.keys(DOMAINS).filter((domain) => Object.entries(DOMAINS[domain]?.packages ?? {}).some(dependsOn));
  }

  #resolve(name: string, range: string, manifestPath: string): string {
    if (!this.#readsCatalogs || !range.startsWith("catalog:")) return range;
    const path = ancestry(dirname(manifestPath))
      .map((directory) => childPath(directory, "pnpm-workspace.yaml"))
      .find((candidate) => this.#reader.exists(candidate));
    if (path === undefined) return range;
    const catalogs = this.#catalogs.get(path) ?? parseCatalogs(path, this.#reader.read(path));
    this.#catalogs.set(path, catalogs);
    return catalogs.rangeOf(name, range.slice("catalog:".length)) ?? range;
  }
}
