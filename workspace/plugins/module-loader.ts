import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { type Manifest, rangesOf } from "../../analyzer/manifest.js";
import { suggestName } from "../../analyzer/nearest-name.js";
import { decodeText } from "../files/decode.js";
import { readManifest } from "../files/read.js";
import { type CompiledModule, compileModule, isTypeScriptPath } from "./compile.js";
import { ENTRY_POINTS } from "./entry-points.js";
import { ForeignPluginError, PluginError } from "./errors.js";
import { createResolver, type ImportKind, type Resolve, type Resolved } from "./resolve.js";

interface Module extends CompiledModule {
  readonly path: string;
  readonly record: { exports: unknown };
  hasStarted: boolean;
}

/** Where an import leads: to a module that is compiled here, to a part of Ecotone, or to one that Node loads. */
type Target = { readonly module: Module } | { readonly entryPoint: string } | { readonly native: string };

const BIOME_PLUGIN_API = /^@biomejs\/(plugin|runtime)/;
const LITERAL_REQUIRE = /\brequire\(\s*["']([^"'\n]+)["']\s*\)/g;

/**
 * Runs a plugin's modules, TypeScript or not, outside Node's module cache. That lets `ecotone` mean the running
 * instance, tells which files a plugin is made of, and makes a new loader see every edit.
 */
export class ModuleLoader {
  /** Every file that was read, and the entry and manifest of each package that was left to Node. */
  readonly files: Set<string>;
  readonly resolve: Resolve = createResolver();
  readonly #modules = new Map<string, Module>();
  readonly #entryPoints = new Map<string, object>();
  readonly #preloaded = new Set<Module>();

  constructor(files: Set<string> = new Set()) {
    this.files = files;
  }

  /** The exports of the module at `path`, with CommonJS exports under `default` too. */
  async import(path: string): Promise<Record<string, unknown>> {
    return asNamespace(await this.#import({ module: this.#moduleAt(path) }));
  }

  async #import(target: Target): Promise<unknown> {
    if ("native" in target) {
      const url = isBuiltin(target.native) ? target.native : pathToFileURL(target.native).href;
      return { ...(await import(/* @vite-ignore */ url)), __esModule: true };
    }
    if ("entryPoint" in target) return this.#importEntryPoint(target.entryPoint);

    const { module } = target;
    if (module.hasStarted) return module.record.exports;
    module.hasStarted = true;
    const imported: unknown[] = [];
    for (const specifier of module.imports) imported.push(await this.#import(this.#find(specifier, module, "import")));
    assertExported(module, imported);
    if (!module.isEsm) await this.#preloadForRequire(module);
    await this.#run(module, imported, module.isEsm);
    return module.record.exports;
  }

  async #importEntryPoint(name: string): Promise<object> {
    const known = this.#entryPoints.get(name);
    if (known) return known;
    const exports = { ...(await ENTRY_POINTS.get(name)?.()), __esModule: true };
    this.#entryPoints.set(name, exports);
    return exports;
  }

  /** `require` cannot wait, so the parts of Ecotone that it may ask for are imported beforehand. */
  async #preloadForRequire(module: Module): Promise<void> {
    if (this.#preloaded.has(module)) return;
    this.#preloaded.add(module);
    const required = Array.from(module.body.matchAll(LITERAL_REQUIRE), (match) => match[1] ?? "");
    for (const specifier of [...module.imports, ...required]) {
      const target = this.#tryToFind(specifier, module);
      if (target && "entryPoint" in target) await this.#importEntryPoint(target.entryPoint);
      if (target && "module" in target) await this.#preloadForRequire(target.module);
    }
  }

  /** What looks like a `require` may be optional, or in a comment. It fails if and when it is called. */
  #tryToFind(specifier: string, importer: Module): Target | undefined {
    try {
      return this.#find(specifier, importer, "require");
    } catch {
      return undefined;
    }
  }

  #require(specifier: string, importer: Module): unknown {
    const target = this.#find(specifier, importer, "require");
    if ("native" in target) return createRequire(importer.path)(target.native);
    if ("entryPoint" in target) {
      const exports = this.#entryPoints.get(target.entryPoint);
      if (!exports) throw new PluginError(`${importer.path} must name "${specifier}" in an \`import\` statement.`);
      return exports;
    }
    const { module } = target;
    if (module.hasStarted) return module.record.exports;
    module.hasStarted = true;
    const imported = module.imports.map((each) => this.#require(each, module));
    this.#run(module, imported, false);
    return module.record.exports;
  }

  #run(module: Module, imported: readonly unknown[], mayAwait: boolean): unknown {
    const { path, record } = module;
    const scope = {
      exports: record.exports,
      module: record,
      require: Object.assign((specifier: string) => this.#require(specifier, module), createRequire(path)),
      __filename: path,
      __dirname: dirname(path),
      __static: (index: number) => imported[index],
      __load: async (specifier: unknown) =>
        asNamespace(await this.#import(this.#find(`${specifier}`, module, "import"))),
      __meta: {
        url: pathToFileURL(path).href,
        filename: path,
        dirname: dirname(path),
        resolve: (specifier: string) => this.#urlOf(specifier, path),
      },
    };
    // The inner function lets a module declare its own `require` or `__dirname`.
    const code = `(${Object.keys(scope)}) => ${mayAwait ? "async " : ""}function () {\n${module.body}\n}`;
    const factory = runInThisContext(code, { filename: path, lineOffset: -1, displayErrors: false });
    return factory(...Object.values(scope)).call(module.isEsm ? undefined : record.exports);
  }

  #find(request: string, importer: Module, kind: ImportKind): Target {
    const specifier = request.startsWith("file:") ? fileURLToPath(request) : request;
    if (ENTRY_POINTS.has(specifier)) return { entryPoint: specifier };
    if (isBuiltin(specifier)) return { native: specifier };
    if (BIOME_PLUGIN_API.test(specifier)) throw new ForeignPluginError(`${importer.path} uses Biome's plugin API.`);

    const resolved = this.resolve(specifier, dirname(importer.path), kind);
    if (!resolved) {
      const error = new PluginError(`Cannot find "${specifier}", which ${importer.path} imports.`);
      throw Object.assign(error, { code: "MODULE_NOT_FOUND" });
    }
    if (isPluginCode(specifier, resolved)) return { module: this.#moduleAt(resolved.path) };
    this.files.add(resolved.path);
    if (resolved.packageJsonPath) this.files.add(resolved.packageJsonPath);
    return { native: resolved.path };
  }

  #urlOf(specifier: string, importer: string): string {
    if (/^(\.|\/|\w+:)/.test(specifier)) return new URL(specifier, pathToFileURL(importer)).href;
    const resolved = this.resolve(specifier, dirname(importer), "import");
    if (!resolved) throw new PluginError(`Cannot find "${specifier}", which ${importer} resolves.`);
    return pathToFileURL(resolved.path).href;
  }

  #moduleAt(path: string): Module {
    const known = this.#modules.get(path);
    if (known) return known;
    this.files.add(path);
    const module = readModule(path);
    this.#modules.set(path, module);
    return module;
  }
}

/** Without this, a misspelled helper, or one of a later version, would be `undefined` until a rule calls it. */
function assertExported({ path, imports, importedNames }: Module, imported: readonly unknown[]): void {
  for (const [index, specifier] of imports.entries()) {
    if (!ENTRY_POINTS.has(specifier)) continue;
    const exported = Object.keys(imported[index] as object);
    const missing = importedNames?.get(specifier)?.find((name) => !exported.includes(name));
    if (missing === undefined) continue;
    const advice = suggestName(missing, exported) ?? "";
    throw new PluginError(`${path} imports \`${missing}\`, which "${specifier}" does not export. ${advice}`.trim());
  }
}

function readModule(path: string): Module {
  try {
    const { text } = decodeText(readFileSync(path));
    if (path.endsWith(".json")) {
      return { path, body: "", isEsm: false, imports: [], record: { exports: JSON.parse(text) }, hasStarted: true };
    }
    const compiled = compileModule(path, text);
    // Marked before it runs, so that a module in a cycle with it holds on to this very object.
    const exports = compiled.isEsm ? Object.defineProperty({}, "__esModule", { value: true }) : {};
    return { ...compiled, path, record: { exports }, hasStarted: false };
  } catch (error) {
    if (error instanceof PluginError || !(error instanceof Error)) throw error;
    throw new PluginError(`${path}: ${error.message}`, { cause: error });
  }
}

/** An installed library that has nothing to do with Ecotone is left to Node, which is faster and loads it only once. */
function isPluginCode(specifier: string, { path, packageJsonPath }: Resolved): boolean {
  if (path.endsWith(".node")) return false;
  if (isTypeScriptPath(path) || path.endsWith(".json") || /^[.#]/.test(specifier)) return true;
  if (!path.includes(`${sep}node_modules${sep}`)) return true;
  return packageJsonPath !== undefined && isMadeForEcotone(readManifest(dirname(packageJsonPath)));
}

function isMadeForEcotone(manifest: Manifest | undefined): boolean {
  const { keywords, optionalDependencies, name } = manifest ?? {};
  const dependsOnIt = rangesOf(manifest, "ecotone").length > 0 || optionalDependencies?.ecotone !== undefined;
  return dependsOnIt || [keywords, name].flat().includes("ecotone");
}

function asNamespace(exports: unknown): Record<string, unknown> {
  const members = Object(exports) as Record<string, unknown>;
  return members.__esModule ? members : { ...members, default: exports };
}
