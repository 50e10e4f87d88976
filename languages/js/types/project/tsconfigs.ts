import { dirname, join } from "node:path";
import type { API, ParsedCommandLine } from "typescript/sync";
import type { SharedHost } from "../../../../analyzer/host.js";
import { upwardsFrom } from "./manifests.js";
import { type Overrides, overridesFor } from "./overrides.js";
import { restOnTsconfig } from "./premises.js";

export interface Tsconfig {
  readonly path: string;
  readonly parsed: ParsedCommandLine;
  readonly overrides: Overrides;
  readonly files: ReadonlySet<string>;
}

const MAIN_NAMES = ["tsconfig.json", "jsconfig.json"];
/** What projects call the tsconfig for the files that the main one leaves out. */
const SIDE_NAMES = ["eslint", "test", "spec", "app", "node"].map((name) => `tsconfig.${name}.json`);

/**
 * Finds the tsconfig of a source. The compiler can do this itself when it is told to open a file, but then builds a
 * program for every candidate, and can crash when the file is closed again.
 */
export class Tsconfigs {
  readonly #host: SharedHost;
  readonly #api: API;
  readonly #byPath = new Map<string, Tsconfig>();
  readonly #byDirectory = new Map<string, readonly Tsconfig[]>();

  constructor(host: SharedHost, api: API) {
    this.#host = host;
    this.#api = api;
  }

  /** The nearest that lists `path`. */
  ownerOf(path: string): Tsconfig | undefined {
    const name = asCompilerSpells(path);
    for (const directory of upwardsFrom(dirname(path))) {
      const owner = this.#offeredBy(directory).find(({ files }) => files.has(name));
      if (owner) return owner;
    }
    return undefined;
  }

  /** For a file that none lists: of those in the nearest folder that has any, the one with files closest to it. */
  neighbourOf(path: string): Tsconfig | undefined {
    const folder = [...upwardsFrom(dirname(path))].find((each) => this.#offeredBy(each).length > 0);
    if (folder === undefined) return undefined;
    const candidates = this.#offeredBy(folder).filter((each) => dirname(each.path) === folder);
    for (const directory of upwardsFrom(dirname(path))) {
      const prefix = `${asCompilerSpells(directory)}/`;
      const near = candidates.find(({ parsed }) => parsed.fileNames.some((name) => name.startsWith(prefix)));
      if (near || directory === folder) return near ?? candidates[0];
    }
    return undefined;
  }

  /** These, and all that they reference. */
  withReferences(tsconfigs: readonly Tsconfig[]): Tsconfig[] {
    const reached = new Set(tsconfigs);
    for (const { parsed } of reached) {
      for (const { path } of parsed.projectReferences ?? []) {
        const referenced = this.#at(path.endsWith(".json") ? join(path) : join(path, "tsconfig.json"));
        if (referenced) reached.add(referenced);
      }
    }
    return [...reached];
  }

  #offeredBy(directory: string): readonly Tsconfig[] {
    let offered = this.#byDirectory.get(directory);
    if (!offered) {
      const named = (names: readonly string[]): Tsconfig[] =>
        names.flatMap((name) => this.#at(join(directory, name)) ?? []);
      const main = this.withReferences(named(MAIN_NAMES));
      offered = main.length > 0 ? this.withReferences([...main, ...named(SIDE_NAMES)]) : [];
      this.#byDirectory.set(directory, offered);
    }
    return offered;
  }

  #at(path: string): Tsconfig | undefined {
    let tsconfig = this.#byPath.get(path);
    if (!tsconfig && this.#host.readFile(path) !== undefined) {
      const parsed = this.#api.parseConfigFile(path);
      // `parsed` has the syntax errors of its bases, and not its own.
      const { error } = this.#api.readConfigFile(path);
      if (error) parsed.errors.unshift(error);
      restOnTsconfig(path, parsed, this.#host, this.#api);
      const overrides = overridesFor(path, parsed.options, this.#host);
      tsconfig = { path, parsed, overrides, files: new Set(parsed.fileNames) };
      this.#byPath.set(path, tsconfig);
    }
    return tsconfig;
  }
}

export function asCompilerSpells(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}
