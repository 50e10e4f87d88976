import Module, { createRequire } from "node:module";
import { dirname, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { type Manifest, rangesOf } from "../../../analyzer/manifest.js";
import { readManifest } from "../../files/read.js";
import type { Resolved } from "../../module-resolver.js";
import { ForeignPluginError, PluginError } from "../errors.js";
import { needsCompiling } from "./compile.js";
import { metaOf, urlOfFile } from "./es-modules.js";
import { commonJsNamesOf } from "./exported-names.js";
import { CAN_HOOK, importUrl } from "./hooks.js";
import { Libraries } from "./libraries.js";
import { asFunctionBody } from "./module-text.js";
import { type ImportKind, type ModuleFile, naming, Space, type Target } from "./space.js";

const BIOME_PLUGIN_API = /^@biomejs\/(plugin|runtime)/;
/** The inner function lets a module declare a `require` or a `__dirname` of its own. */
const OPENING = "return function () {";

/** A plugin's own modules. Node evaluates those that are ES modules, and CommonJS runs here, outside Node's cache. */
export class OwnModules extends Space {
  readonly isOwn = true;
  readonly #cache: Record<string, NodeJS.Module | undefined> = Object.create(null);
  #libraries: Libraries | undefined;

  /** The namespace of a module, as `import()` gives it. */
  async import(target: Target): Promise<Record<string, unknown>> {
    if ("name" in target) return { ...target.exports, default: target.exports };
    const isCommonJs = commonJsNamesOf(target) !== undefined;
    if (CAN_HOOK && !isCommonJs) return importUrl(urlOfFile(target));
    const exports = target.space.run(target);
    return isCommonJs ? { ...Object(exports), default: exports } : Object(exports);
  }

  find(request: string, importer: string, kind: ImportKind): Target {
    const specifier = request.startsWith("file:") ? fileURLToPath(request) : request;
    const ready = this.findReady(specifier);
    if (ready) return ready;
    if (BIOME_PLUGIN_API.test(specifier)) throw new ForeignPluginError(`${importer} uses Biome's plugin API.`);

    const resolved = this.resolve(specifier, dirname(importer), kind);
    if (!resolved) {
      const error = new PluginError(`Cannot find "${specifier}", which ${importer} imports.`);
      throw Object.assign(error, { code: kind === "import" ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND" });
    }
    if (isPluginCode(specifier, resolved)) return this.own(resolved);
    this.#libraries ??= Libraries.current();
    this.footprint.include(this.#libraries.footprint);
    return { ...resolved, space: this.#libraries };
  }

  own({ path, isDeclaredModule }: Pick<Resolved, "path" | "isDeclaredModule">): ModuleFile {
    this.footprint.modules.add(path);
    return { path, isDeclaredModule, space: this };
  }

  run(file: ModuleFile, parent?: NodeJS.Module): unknown {
    const { path } = file;
    const known = this.#cache[path];
    if (known) return known.exports;
    const module = Object.assign(new Module(path, parent), { filename: path });
    this.#cache[path] = module;
    try {
      if (path.endsWith(".json")) module.exports = naming(path, () => JSON.parse(this.read(path)));
      else this.#evaluate(file, module);
    } catch (error) {
      delete this.#cache[path];
      throw error;
    }
    module.loaded = true;
    return module.exports;
  }

  createRequire(path: string, parent?: NodeJS.Module): NodeJS.Require {
    const ofNode = createRequire(path);
    const require = (specifier: string): unknown => {
      const target = this.find(specifier, path, "require");
      if ("name" in target) return target.exports;
      return target.space === this ? this.run(target, parent) : target.space.run(target);
    };
    const resolve = (specifier: string, options?: { paths?: string[] }): string => {
      const resolved = (options?.paths ?? [dirname(path)]).map((each) => this.resolve(specifier, each, "require"));
      return (!this.findReady(specifier) && resolved.find(Boolean)?.path) || ofNode.resolve(specifier, options);
    };
    return Object.assign(require, ofNode, { cache: this.#cache, resolve: Object.assign(resolve, ofNode.resolve) });
  }

  /** `require` cannot wait for Node's hooks, so an ES module that is required is compiled to CommonJS. */
  #evaluate(file: ModuleFile, module: NodeJS.Module): void {
    const { path } = file;
    const require = this.createRequire(path, module);
    module.require = require;
    const text = this.textOf(file);
    if (text.awaitsAtTopLevel) {
      const error = new PluginError(`${path} awaits at its top level, so it cannot be loaded as CommonJS.`);
      throw Object.assign(error, { code: "ERR_REQUIRE_ASYNC_MODULE" });
    }
    const variables = {
      exports: module.exports,
      require,
      module,
      __filename: path,
      __dirname: dirname(path),
      __exports: module.exports,
      __require: require,
      __import: async (specifier: unknown) => this.import(this.find(`${specifier}`, path, "import")),
      __meta: metaOf(file),
    };
    const options = { filename: path, columnOffset: -OPENING.length };
    const factory = compileFunction(`${OPENING}${asFunctionBody(text)}\n}`, Object.keys(variables), options);
    factory(...Object.values(variables)).call(text.format === "module" ? undefined : module.exports);
  }
}

/** Any other installed package is a library. */
function isPluginCode(specifier: string, { path, packageJsonPath, isAliased }: Resolved): boolean {
  if (path.endsWith(".node")) return false;
  if (needsCompiling(path) || path.endsWith(".json") || isAliased || /^[.#]/.test(specifier)) return true;
  if (!path.includes(`${sep}node_modules${sep}`)) return true;
  return packageJsonPath !== undefined && isMadeForEcotone(readManifest(dirname(packageJsonPath)));
}

function isMadeForEcotone(manifest: Manifest | undefined): boolean {
  const { keywords, optionalDependencies, name } = manifest ?? {};
  const dependsOnIt = rangesOf(manifest, "ecotone").length > 0 || optionalDependencies?.ecotone !== undefined;
  return dependsOnIt || [keywords, name].flat().includes("ecotone");
}
