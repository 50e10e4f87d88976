import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { decodeText } from "../../files/decode.js";
import { tryReadText } from "../../files/read.js";
import { WatchedBuiltins } from "../../footprint/builtins.js";
import type { Footprint } from "../../footprint/footprint.js";
import type { Manner, Resolved } from "../../module-resolver.js";
import { PluginError } from "../errors.js";
import { compile } from "./compile.js";
import { ENTRY_POINTS } from "./entry-points.js";
import { type ModuleText, moduleTextOf } from "./module-text.js";

export type ImportKind = "import" | "require";

export interface ModuleFile extends Pick<Resolved, "path" | "isDeclaredModule"> {
  readonly space: Space;
}

/** A part of Ecotone or of Node. */
export interface ReadyModule {
  readonly name: string;
  readonly exports: object;
}

export type Target = ModuleFile | ReadyModule;

let spaceCount = 0;

/**
 * Modules that are evaluated once together: the plugins' own, or the libraries that they use. Node never forgets a
 * module, so to load one afresh is to load it in a new space.
 */
export abstract class Space {
  readonly id: number = ++spaceCount;
  readonly footprint: Footprint;
  readonly builtins: WatchedBuiltins;
  /** A plugin's own code may do some things that Node refuses, such as name any member of a CommonJS module. */
  abstract readonly isOwn: boolean;
  readonly #texts = new Map<string, ModuleText>();

  constructor(footprint: Footprint) {
    this.footprint = footprint;
    this.builtins = new WatchedBuiltins(footprint, (path) => this.createRequire(path));
  }

  /** Nothing leaves it to Node to say what is missing. */
  abstract find(specifier: string, importer: string, kind: ImportKind): Target | undefined;

  /** What the file exports when it is run as CommonJS. */
  abstract run(file: ModuleFile): unknown;

  abstract createRequire(path: string): NodeJS.Require;

  read(path: string): string {
    this.footprint.note("read", path);
    const bytes = readFileSync(path);
    return this.isOwn ? naming(path, () => decodeText(bytes).text) : new TextDecoder().decode(bytes);
  }

  textOf({ path, isDeclaredModule }: ModuleFile): ModuleText {
    const readTsconfig = (tsconfig: string): string | undefined => {
      this.footprint.note("read", tsconfig);
      return tryReadText(tsconfig);
    };
    const text =
      this.#texts.get(path) ??
      naming(path, () => moduleTextOf(compile(path, this.read(path), readTsconfig), isDeclaredModule));
    this.#texts.set(path, text);
    return text;
  }

  /** Where `specifier` leads, with a note for as long as it could come to lead elsewhere. */
  resolve(specifier: string, directory: string, kind: ImportKind): Resolved | undefined {
    const manner: Manner = `${this.isOwn ? "own" : "library"} ${kind}`;
    const resolved = this.footprint.resolver.resolve(specifier, directory, manner);
    const isFixed =
      specifier.startsWith(".") && resolved && (!this.isOwn || resolved.path === join(directory, specifier));
    if (!isFixed) this.footprint.noteResolution(specifier, directory, manner);
    return resolved;
  }

  protected findReady(name: string): ReadyModule | undefined {
    const exports = ENTRY_POINTS.get(name) ?? (isBuiltin(name) ? this.builtins.get(name) : undefined);
    return exports && { name, exports };
  }
}

/** Runs `work`, and lets any failure name the file. */
export function naming<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof PluginError || !(error instanceof Error)) throw error;
    throw new PluginError(`${path}: ${error.message}`, { cause: error });
  }
}
