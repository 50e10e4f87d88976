import { dirname } from "node:path";
import type { SharedHost, SharedService, SharedValue } from "../../../analyzer/host.js";
import { RefusedSourceError } from "../../../analyzer/syntax.js";
import { isJsPath } from "../dialect.js";
import { parseJs } from "../parse.js";
import { Components } from "./components.js";
import { type Resolution, Resolver } from "./resolver.js";
import { type Module, summarize } from "./summary.js";

export const moduleGraph: SharedService<ModuleGraph> = {
  name: "modules",
  spansFiles: true,
  start: (host) => new ModuleGraph(host),
};

/** What a specifier names, and the file that best describes its exports. */
interface Target {
  readonly resolution: Resolution;
  readonly declarations: string | undefined;
}

/** The project's modules, each resolved and parsed once, when it is first asked about. */
export class ModuleGraph implements SharedValue {
  readonly #host: SharedHost;
  readonly #resolver: Resolver;
  readonly #targets = new Map<string, Target>();
  readonly #modules = new Map<string, Module | undefined>();
  readonly #edges = new WeakMap<Module, [values: Set<string>, all: Set<string> | undefined]>();
  readonly #components = new Map<boolean, Components>();

  constructor(host: SharedHost) {
    this.#host = host;
    this.#resolver = new Resolver(host);
  }

  targetOf(specifier: string, from: string): Target {
    const key = `${dirname(from)}\0${specifier}`;
    let target = this.#targets.get(key);
    if (!target) {
      const resolution = this.#resolver.resolve(specifier, from);
      const isCompiled = resolution.kind === "file" && /\.[cm]?js$/.test(resolution.path);
      target = { resolution, declarations: isCompiled ? this.#resolver.declarationsFor(specifier, from) : undefined };
      this.#targets.set(key, target);
      this.#host.dependOn(`${from}\0${specifier}`);
    }
    return target;
  }

  moduleAt(path: string): Module | undefined {
    if (!this.#modules.has(path)) this.#modules.set(path, this.#load(path));
    return this.#modules.get(path);
  }

  /** The project's own modules that `path` imports. */
  importsOf(path: string, includesTypes: boolean): ReadonlySet<string> {
    const module = this.moduleAt(path);
    if (!module) return new Set();
    const edges = this.#edges.get(module) ?? [this.#resolveImports(module, false), undefined];
    if (includesTypes) edges[1] ??= this.#resolveImports(module, true);
    this.#edges.set(module, edges);
    return (includesTypes && edges[1]) || edges[0];
  }

  componentOf(path: string, includesTypes: boolean): number {
    const components =
      this.#components.get(includesTypes) ?? new Components((each) => this.importsOf(each, includesTypes));
    this.#components.set(includesTypes, components);
    return components.of(path);
  }

  update(path: string): void {
    if (!this.#modules.has(path)) return;
    const before = JSON.stringify(this.#modules.get(path)?.imports);
    this.#modules.delete(path);
    if (JSON.stringify(this.moduleAt(path)?.imports) !== before) this.#components.clear();
  }

  answer(question: string): string {
    const [from = "", specifier = ""] = question.split("\0");
    return JSON.stringify(this.targetOf(specifier, from));
  }

  #resolveImports({ path, imports }: Module, includesTypes: boolean): Set<string> {
    const counted = imports.filter(({ isTypeOnly }) => includesTypes || !isTypeOnly);
    const targets = counted.map(({ specifier }) => this.targetOf(specifier, path).resolution);
    return new Set(targets.flatMap((target) => (isOwnModule(target) ? target.path : [])));
  }

  #load(path: string): Module | undefined {
    const text = isJsPath(path) ? this.#host.readFile(path) : undefined;
    if (text === undefined) return undefined;
    try {
      return parseJs({ path, text, configuration: {}, host: this.#host }).map(summarize)[0];
    } catch (error) {
      if (error instanceof RefusedSourceError) return undefined;
      throw error;
    }
  }
}

function isOwnModule(target: Resolution): target is Extract<Resolution, { kind: "file" }> {
  return target.kind === "file" && !target.isExternal && !target.isTransformed;
}
