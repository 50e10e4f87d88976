import { groupBy } from "../../../analyzer/grouping.js";
import type { Query } from "../../../analyzer/query.js";
import { defineService } from "../../../analyzer/service.js";
import type { JsFile, NodeOf, NodeType } from "../file.js";
import { type ModuleSpecifier, moduleSpecifiers } from "../module-specifiers.js";
import { selectorOf, type WithModel } from "../queries.js";
import { semanticModel } from "../semantic/model.js";
import { type Links, type ModuleGraph, moduleGraph, type Question } from "./graph.js";
import type { Resolution } from "./resolver.js";
import type { Module, ModuleExport } from "./summary.js";

/** What `project` adds to the context. */
export interface WithModules extends WithModel {
  readonly modules: Modules;
}

/** Like `semantic`, and adds `modules`: what specifiers resolve to, and what other files import and export. */
export function project<Type extends NodeType>(...types: [Type, ...Type[]]): Query<NodeOf<Type>, JsFile, WithModules> {
  return { language: "js", spansFiles: true, select: selectorOf(types), provide: provideModules };
}

/** Like `moduleSpecifier`, and adds `modules`. */
export function projectSpecifier(): Query<ModuleSpecifier, JsFile, WithModules> {
  return { language: "js", spansFiles: true, select: (file) => file.get(moduleSpecifiers), provide: provideModules };
}

function provideModules(file: JsFile): WithModules {
  return { model: file.get(semanticModel), modules: file.get(projectModules) };
}

/** The `modules` of the `project` query, for services and other queries. */
export const projectModules = defineService(function modules(file: JsFile): Modules {
  return new Modules(file);
});

/** An export, followed to the module that declares it. */
export interface FoundExport extends ModuleExport {
  readonly module: Module;
  /** The re-exports that lead to it, from the module that was asked. */
  readonly via: readonly ModuleExport[];
}

/** Which imports count as links between modules. */
export interface CycleOptions {
  /** Whether `import type` and the like count. They do not by default. */
  readonly includeTypes?: boolean;
}

/** The other modules, as one file sees them. Specifiers are relative to it, unless `from` is another path. */
export class Modules {
  readonly #file: JsFile;

  /** @internal */
  constructor(file: JsFile) {
    this.#file = file;
  }

  /** What a specifier names: a file, a module of the runtime, or nothing. */
  resolve(specifier: string, from: string = this.#file.path): Resolution {
    return this.#graphFor("target", from, specifier).targetOf(specifier, from).resolution;
  }

  /** The JavaScript or TypeScript module that a specifier names, by its declaration file if it has one. */
  get(specifier: string, from: string = this.#file.path): Module | undefined {
    const { resolution, declarations } = this.#graphFor("target", from, specifier).targetOf(specifier, from);
    if (resolution.kind !== "file" || resolution.isTransformed) return undefined;
    return this.at(declarations ?? resolution.path);
  }

  /** The module at an absolute path. */
  at(path: string): Module | undefined {
    return this.#graphFor("module", path).moduleAt(path);
  }

  /** The export `name` of `module`, followed through re-exports as far as they can be read. */
  findExport(module: Module, name: string): FoundExport | undefined {
    return this.#findExport(module, name, new Set());
  }

  /** Every export of `module`, those behind `export *` included. */
  exportsOf(module: Module): Map<string, FoundExport> {
    const names = this.#withStarTargets(module).flatMap((each) => each?.exports.map(({ name }) => name) ?? []);
    const found = names.map((name) => [name, this.findExport(module, name)] as const);
    return new Map(found.filter((entry): entry is [string, FoundExport] => entry[1] !== undefined));
  }

  /** Whether `module` is known to export nothing but what `exportsOf` lists. */
  hasKnownExports(module: Module): boolean {
    return this.#withStarTargets(module).every((each) => each?.hasKnownExports);
  }

  /** The paths of the project's own files that the module at `path` imports. */
  importsOf(path: string, { includeTypes = false }: CycleOptions = {}): ReadonlySet<string> {
    const links = linksFor(includeTypes);
    return this.#graphFor("imports", path, links).importsOf(path, links);
  }

  /** @deprecated Use `importsOf`, which is the same. This name suggests the files that import `path`. */
  importedBy(path: string, options?: CycleOptions): ReadonlySet<string> {
    return this.importsOf(path, options);
  }

  /** Whether two files import each other, directly or through others. All such questions together take linear time. */
  areInCycle(path: string, other: string, { includeTypes = false }: CycleOptions = {}): boolean {
    const links = linksFor(includeTypes);
    const componentOf = (each: string): string => this.#graphFor("component", each, links).componentOf(each, links);
    return componentOf(path) === componentOf(other);
  }

  #findExport(module: Module, name: string, seen: Set<string>): FoundExport | undefined {
    const key = `${module.path}\0${name}`;
    if (name === "*" || seen.has(key)) return undefined;
    seen.add(key);

    const behind = (link: ModuleExport, original: string): FoundExport | undefined => {
      const target = link.from && this.get(link.from.specifier, module.path);
      const found = target && this.#findExport(target, original, seen);
      return found && { ...found, via: [link, ...found.via] };
    };
    const own = exportsByName(module).get(name)?.[0];
    if (own) return behind(own, own.from?.name ?? name) ?? { ...own, module, via: [] };
    for (const star of name === "default" ? [] : (exportsByName(module).get("*") ?? [])) {
      const found = behind(star, name);
      if (found) return found;
    }
    return undefined;
  }

  /** `undefined` stands for a target that cannot be read. */
  #withStarTargets(module: Module): (Module | undefined)[] {
    const reached = new Set<Module | undefined>([module]);
    for (const each of reached) {
      for (const { from } of (each && exportsByName(each).get("*")) ?? []) {
        reached.add(from && this.get(from.specifier, each?.path));
      }
    }
    return [...reached];
  }

  /** The only way to the graph, so that the cache hears of each question. */
  #graphFor(...question: Question): ModuleGraph {
    const { host } = this.#file.source;
    host.dependOn(moduleGraph, question.join("\0"));
    return host.share(moduleGraph);
  }
}

function linksFor(includesTypes: boolean): Links {
  return includesTypes ? "all" : "values";
}

const exportIndexes = new WeakMap<Module, Map<string, ModuleExport[]>>();

function exportsByName(module: Module): Map<string, ModuleExport[]> {
  const index = exportIndexes.get(module) ?? groupBy(module.exports, ({ name }) => name);
  exportIndexes.set(module, index);
  return index;
}
