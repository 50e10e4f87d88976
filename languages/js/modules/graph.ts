import { dirname } from "node:path";
import type { SharedHost, SharedService, SharedValue } from "../../../analyzer/host.js";
import { RefusedSourceError } from "../../../analyzer/syntax.js";
import { isJsPath } from "../dialect.js";
import { parseJs } from "../parse.js";
import { Components } from "./components.js";
import { type Resolution, Resolver } from "./resolver.js";
import { type Module, type ModuleImport, summarize } from "./summary.js";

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

/** All that the cache needs of a module, so that asking about it again takes no parser. */
interface Gist {
  readonly imports: readonly ModuleImport[];
  readonly hash: string;
}

/** What a result can rest on. Each is about the file at a path. */
export type Question =
  | readonly [kind: "target", from: string, specifier: string]
  | readonly [kind: "module", path: string]
  | readonly [kind: "imports" | "component", path: string, links: Links];

/** Whether `import type` and the like count. */
export type Links = "values" | "all";

/** The project's modules, each resolved and parsed once, when it is first asked about. */
export class ModuleGraph implements SharedValue {
  readonly #host: SharedHost;
  readonly #resolver: Resolver;
  readonly #targets = new Map<string, Target>();
  readonly #modules = new Map<string, Module | undefined>();
  readonly #gists = new Map<string, Gist>();
  readonly #edges = { values: new Map<string, Set<string>>(), all: new Map<string, Set<string>>() };
  readonly #components = new Map<Links, Components>();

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
      this.#host.assume(`target\0${from}\0${specifier}`);
    }
    return target;
  }

  moduleAt(path: string): Module | undefined {
    if (!this.#modules.has(path)) this.#modules.set(path, this.#load(path));
    return this.#modules.get(path);
  }

  /** The project's own modules that `path` imports. */
  importsOf(path: string, links: Links): ReadonlySet<string> {
    const edges = this.#edges[links].get(path) ?? this.#resolveImports(path, links);
    this.#edges[links].set(path, edges);
    return edges;
  }

  componentOf(path: string, links: Links): string {
    const components = this.#components.get(links) ?? new Components((each) => this.importsOf(each, links));
    this.#components.set(links, components);
    return components.of(path);
  }

  update(path: string): void {
    const before = this.#gists.get(path);
    this.#modules.delete(path);
    if (!before) return;
    for (const known of [this.#gists, this.#edges.values, this.#edges.all]) known.delete(path);
    if (JSON.stringify(this.#gistOf(path).imports) !== JSON.stringify(before.imports)) this.#components.clear();
  }

  answer(written: string): string {
    const [kind, path, detail] = written.split("\0") as unknown as Question;
    if (kind === "target") return JSON.stringify(this.targetOf(detail, path));
    if (kind === "module") return this.#gistOf(path).hash;
    return kind === "imports" ? [...this.importsOf(path, detail)].join("\0") : this.componentOf(path, detail);
  }

  #resolveImports(path: string, links: Links): Set<string> {
    const counted = this.#gistOf(path).imports.filter(({ isTypeOnly }) => links === "all" || !isTypeOnly);
    const targets = counted.map(({ specifier }) => this.targetOf(specifier, path).resolution);
    return new Set(targets.flatMap((target) => (isOwnModule(target) ? target.path : [])));
  }

  #gistOf(path: string): Gist {
    const { notebook } = this.#host;
    const learn = (): Gist => {
      const module = this.moduleAt(path);
      return { imports: module?.imports ?? [], hash: notebook?.hashOf(JSON.stringify(module ?? null)) ?? "" };
    };
    const gist =
      this.#gists.get(path) ?? (notebook && isJsPath(path) ? notebook.about(path, "module", learn) : learn());
    this.#gists.set(path, gist);
    return gist;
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
