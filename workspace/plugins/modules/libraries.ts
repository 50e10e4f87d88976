import Module, { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { types } from "node:util";
import { WatchedBuiltins } from "../../footprint/builtins.js";
import { Footprint } from "../../footprint/footprint.js";
import { CAN_HOOK, observeOtherImports } from "./hooks.js";
import { type ImportKind, type ModuleFile, Space, type Target } from "./space.js";

type Parent = { readonly filename?: string } | undefined;
type Load = (request: string, parent: Parent, ...rest: unknown[]) => unknown;

/** The parts of Node's CommonJS loader that have no public counterpart before Node 22.15. */
const internals = Module as unknown as {
  _load: Load;
  _resolveFilename(request: string, parent?: Parent, isMain?: boolean, options?: { paths?: string[] }): string;
  readonly _cache: Record<string, unknown>;
};

/** It may also match in a comment, which at worst keeps results from being cached. */
const IMPORTED = /\b(?:from|import)\s*(["'])([^"'\n]+)\1/g;

/** Each CommonJS file that runs for a plugin, and the space that it was last loaded in. */
const homes = new Map<string, Libraries>();
let current: Libraries | undefined;

/**
 * The installed packages that plugins use. They are large, so all plugins of the process share them until one of their
 * files changes. Node runs their CommonJS, with whatever it does to Node's loader, and is only watched.
 */
export class Libraries extends Space {
  readonly isOwn = false;
  /** Node remembers where each link led, so after a change its own answers may be out of date. */
  readonly #isRenewal: boolean;
  readonly #followed = new Set<string>();

  private constructor(isRenewal: boolean) {
    super(new Footprint());
    this.#isRenewal = isRenewal;
  }

  /** The libraries as they are on disk now. */
  static current(): Libraries {
    if (current && !current.footprint.hasChanged()) return current;
    if (!current) Libraries.#watchNode();
    // A native addon cannot be loaded twice.
    for (const path of homes.keys()) if (!path.endsWith(".node")) delete internals._cache[path];
    current = new Libraries(current !== undefined);
    return current;
  }

  find(specifier: string, importer: string, kind: ImportKind): Target | undefined {
    const ready = this.findReady(specifier);
    if (ready) return ready;
    const request = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier;
    const resolved = this.resolve(request, dirname(importer), kind);
    return resolved && { ...resolved, space: this };
  }

  run({ path }: ModuleFile): unknown {
    return this.#watch(path, () => createRequire(path)(path));
  }

  createRequire(path: string): NodeJS.Require {
    if (!(path in internals._cache)) homes.set(path, this);
    return createRequire(path);
  }

  static #watchNode(): void {
    const load = internals._load;
    internals._load = (request, parent, ...rest) => {
      const loadFrom = (specifier: string): unknown => load.call(Module, specifier, parent, ...rest);
      const home = homes.get(parent?.filename ?? "");
      return home ? home.#require(request, parent as NodeJS.Module, loadFrom) : loadFrom(request);
    };
    // `require.resolve` comes here too, with which a library may ask whether a package is installed.
    const resolve = internals._resolveFilename;
    internals._resolveFilename = (request, parent, isMain, options) => {
      let isFixed = false;
      try {
        const path = resolve.call(Module, request, parent, isMain, options);
        isFixed = !isPackage(request);
        return path;
      } finally {
        const from = parent?.filename ?? "";
        const footprint = isFixed ? undefined : homes.get(from)?.footprint;
        for (const each of options?.paths ?? [dirname(from)])
          footprint?.noteResolution(request, each, "library require");
      }
    };
    observeOtherImports((parentUrl) => {
      if (parentUrl.startsWith("file:")) homes.get(fileURLToPath(parentUrl))?.footprint.note("opaque");
    });
  }

  #require(request: string, parent: NodeJS.Module, load: (specifier: string) => unknown): unknown {
    const ready = this.findReady(request);
    if (ready) return ready.exports;
    const found = this.#isRenewal && isPackage(request) && this.resolve(request, dirname(parent.filename), "require");
    const specifier = found ? found.path : request;
    let path: string;
    try {
      path = internals._resolveFilename(specifier, parent);
    } catch {
      return load(specifier);
    }
    return this.#watch(path, () => load(specifier));
  }

  #watch(path: string, load: () => unknown): unknown {
    this.footprint.note("read", path);
    // What the process had loaded for itself has got its imports from Node unseen.
    const isForeign = path in internals._cache && !homes.has(path);
    if (!isForeign) homes.set(path, this);
    const exports = load();
    const isUnseen = isForeign || !CAN_HOOK || path.endsWith(".node");
    if (isUnseen || (types.isModuleNamespaceObject(exports) && !this.#follow(path))) this.footprint.note("opaque");
    return exports;
  }

  /** Notes all that a required ES module imports, which Node loads unseen. False if any of that can read the world. */
  #follow(path: string): boolean {
    // Node never loads an ES module afresh.
    if (this.#isRenewal) return false;
    if (this.#followed.has(path)) return true;
    this.#followed.add(path);
    homes.set(path, this);
    return Array.from(this.read(path).matchAll(IMPORTED), ([, , specifier = ""]) => specifier).every((specifier) => {
      if (isBuiltin(specifier)) return !WatchedBuiltins.differ(specifier);
      const resolved = this.resolve(specifier, dirname(path), "import");
      return !resolved || (resolved.isDeclaredModule && this.#follow(resolved.path));
    });
  }
}

function isPackage(request: string): boolean {
  return !/^\.|^\/|^\w:/.test(request);
}
