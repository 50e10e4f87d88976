import { dirname, join } from "node:path";
import type { API } from "typescript/sync";
import type { Host } from "../../../analyzer/host.js";

interface Tsconfig {
  readonly files: ReadonlySet<string>;
  readonly references: readonly string[];
}

/**
 * Finds the tsconfig files that a source may belong to. The compiler can do this itself when it is told to open a
 * file, but then builds a program for every candidate, and can crash when the file is closed again.
 */
export class Tsconfigs {
  readonly #host: Host;
  readonly #api: API;
  readonly #parsed = new Map<string, Tsconfig>();
  readonly #byDirectory = new Map<string, readonly string[]>();

  constructor(host: Host, api: API) {
    this.#host = host;
    this.#api = api;
  }

  /** The one that lists `path`, or else those whose files may import it. */
  candidatesFor(path: string): readonly string[] {
    const directory = dirname(path);
    const reachable = this.#byDirectory.get(directory) ?? this.#reachableFrom(directory);
    this.#byDirectory.set(directory, reachable);
    const owner = reachable.find((each) => this.#parse(each).files.has(path.replaceAll("\\", "/")));
    return owner ? [owner] : reachable.filter((each) => this.#parse(each).files.size > 0);
  }

  /** The nearest tsconfig, and all that it references. */
  #reachableFrom(directory: string): string[] {
    const names = ["tsconfig.json", "jsconfig.json"].map((name) => join(directory, name));
    const nearest = names.find((name) => this.#host.readFile(name) !== undefined);
    if (nearest === undefined) return dirname(directory) === directory ? [] : this.#reachableFrom(dirname(directory));

    const reached = new Set([nearest]);
    for (const each of reached) for (const reference of this.#parse(each).references) reached.add(reference);
    return [...reached];
  }

  #parse(path: string): Tsconfig {
    let tsconfig = this.#parsed.get(path);
    if (!tsconfig) {
      const { fileNames, projectReferences = [] } = this.#api.parseConfigFile(path);
      const references = projectReferences.map((each) =>
        each.path.endsWith(".json") ? each.path : join(each.path, "tsconfig.json"),
      );
      tsconfig = {
        files: new Set(fileNames),
        references: references.filter((each) => this.#host.readFile(each) !== undefined),
      };
      this.#parsed.set(path, tsconfig);
    }
    return tsconfig;
  }
}
