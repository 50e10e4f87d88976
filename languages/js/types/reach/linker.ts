import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { API, CompilerOptions, ModuleResolver, Program } from "typescript/sync";
import type { Notebook, SharedHost } from "../../../../analyzer/host.js";
import { isExternal } from "../../modules/resolver.js";
import { typescript } from "../compiler.js";
import { upwardsFrom } from "../project/manifests.js";
import { isBare, packageTypeIn, restOnPackage, restOnTrace } from "../project/premises.js";
import { asCompilerSpells } from "../project/tsconfigs.js";
import { mayHaveJsx, type Outline } from "./outline.js";

type Mode = NonNullable<Parameters<ModuleResolver["resolveModuleName"]>[2]>;

const BATCH_SIZE = 2000;

/** One name that a file asks for, and where it leads. */
interface Lookup {
  readonly from: string;
  readonly name: string;
  readonly isTypes: boolean;
  /** Written more than once, and so perhaps in more than one mode. */
  readonly isRepeated: boolean;
  readonly found: Map<Mode, string>;
}

/** Finds where the names in files lead under one set of options, and makes premises of the places that decide it. */
export class Linker {
  readonly #host: SharedHost;
  readonly #notebook: Notebook;
  readonly #api: API;
  readonly #tsconfig: string;
  readonly #options: CompilerOptions;
  readonly #explained = new Set<string>();
  readonly #formats = new Map<string, string | null>();

  constructor(tsconfig: string, options: CompilerOptions, host: SharedHost, notebook: Notebook, api: API) {
    this.#tsconfig = tsconfig;
    // A resolver that is made from options would look for `types` from the working directory.
    const typeRoots = Array.from(upwardsFrom(dirname(tsconfig)), (above) => join(above, "node_modules", "@types"));
    this.#options = { ...options, typeRoots: options.typeRoots ?? typeRoots } as CompilerOptions;
    this.#host = host;
    this.#notebook = notebook;
    this.#api = api;
  }

  /** For each of these files of `program`, the paths that it leads to. A name that leads nowhere gives an empty one. */
  link(outlines: ReadonlyMap<string, Outline>, program: Program): Map<string, string[]> {
    const { ESNext, CommonJS, None } = typescript().ModuleKind;
    const byFile = Array.from(outlines, ([path, outline]) => [path, outline, this.#lookupsOf(path, outline)] as const);
    const lookups = byFile.flatMap(([, , each]) => each);
    // The program files each answer under the mode of the import, which only the file's tree could tell.
    for (const mode of [ESNext, CommonJS, None] as const) {
      const open = lookups.filter(({ found, isRepeated }) => found.size === 0 || isRepeated);
      const answers = this.#batch<{ readonly resolvedFileName: string } | undefined>(
        open.map(({ from, name, isTypes }) =>
          isTypes
            ? program.getResolvedTypeReferenceDirective.gen(from, name, mode)
            : program.getResolvedModule.gen(from, name, mode),
        ),
      );
      for (const [index, answer] of answers.entries())
        if (answer) open[index]?.found.set(mode, answer.resolvedFileName);
    }
    this.#explain([...lookups, ...this.#lookupsOfOptions(program.getCompilerOptions())]);

    return new Map(
      byFile.map(([path, outline, own]) => {
        const targets = own.flatMap(({ found }) => (found.size > 0 ? [...found.values()] : ""));
        return [path, [...targets, ...(outline.path ?? []).flatMap((name) => this.#referenced(name, path))]];
      }),
    );
  }

  /** The `type` of the package around a file, which decides how it imports and is imported. */
  formatOf(path: string): string {
    const directory = dirname(path);
    if (!this.#formats.has(directory)) {
      let type: string | null = null;
      for (const above of upwardsFrom(directory)) type ??= packageTypeIn(above, this.#host);
      this.#formats.set(directory, type);
    }
    return this.#formats.get(directory) ?? "";
  }

  #lookupsOf(from: string, outline: Outline): Lookup[] {
    const each = (names: readonly string[], isTypes: boolean): Lookup[] =>
      Array.from(new Set(names), (name) => {
        const isRepeated = names.indexOf(name) !== names.lastIndexOf(name);
        return { from, name, isTypes, isRepeated, found: new Map() };
      });
    const implied = mayHaveJsx(from) ? this.#jsxRuntimes(outline) : [];
    const specifiers = outline.specifiers.filter((name) => !name.startsWith("node:") || this.#hasAliasesForNode);
    return [...each([...specifiers, ...implied], false), ...each(outline.types ?? [], true)];
  }

  /** Nothing else resolves `node:fs` to a file. */
  get #hasAliasesForNode(): boolean {
    return Object.keys(this.#options.paths ?? {}).some((pattern) => pattern.startsWith("node:"));
  }

  #jsxRuntimes({ jsxImportSource: own = [], jsxRuntime }: Outline): string[] {
    const { ReactJSX, ReactJSXDev } = typescript().JsxEmit;
    const { jsx, jsxImportSource } = this.#options;
    const isAutomatic = jsx === ReactJSX || jsx === ReactJSXDev || jsxImportSource || jsxRuntime;
    const sources = [...own, ...(isAutomatic ? [jsxImportSource ?? "react"] : [])];
    return sources.map((source) => `${source}/${jsx === ReactJSXDev ? "jsx-dev-runtime" : "jsx-runtime"}`);
  }

  /** What `types` brings in, and packages that may stand in for the standard library. */
  #lookupsOfOptions({ types = [] }: CompilerOptions): Lookup[] {
    const from = this.#tsconfig;
    restOnPackage("@typescript", dirname(from), this.#notebook);
    const installed = (): string[] =>
      (this.#options.typeRoots ?? [])
        .flatMap((root) => this.#notebook.foldersIn(resolve(root)) ?? [])
        .map(({ name }) => name);
    const names = types.flatMap((name) => (name === "*" ? installed() : name));
    return names.map((name) => ({ from, name, isTypes: true, isRepeated: false, found: new Map() }));
  }

  /** The extension may be left out. */
  #referenced(name: string, from: string): string[] {
    const path = resolve(dirname(from), name);
    this.#notebook.foldersIn(dirname(path));
    const extensions = /\.[cm]?[jt]sx?$/.test(name) ? [""] : [".ts", ".tsx", ".d.ts", ".js", ".jsx"];
    return extensions.map((extension) => asCompilerSpells(path + extension));
  }

  /** Has the compiler resolve the names once more, and tell where it looks. Names that fare alike are told once. */
  #explain(lookups: readonly Lookup[]): void {
    const { ESNext, CommonJS } = typescript().ModuleKind;
    const wanted = lookups.filter((lookup) => this.#needsTrace(lookup));
    if (wanted.length === 0) return;
    const resolver = this.#api.createModuleResolver({ ...this.#options, traceResolution: true });
    const requests = wanted.flatMap(({ from, name, isTypes, found }) =>
      (found.size > 0 ? [...found.keys()] : ([ESNext, CommonJS] as const)).map((mode) =>
        isTypes
          ? resolver.resolveTypeReferenceDirective.gen(name, from, mode)
          : resolver.resolveModuleName.gen(name, dirname(from), mode),
      ),
    );
    const lines = this.#batch(requests).flatMap(({ trace = [] }) => trace);
    resolver.dispose();
    restOnTrace(lines, this.#host);
  }

  #needsTrace({ from, name, isTypes, found }: Lookup): boolean {
    const directory = dirname(from);
    const targets = [...found.values()];
    if (isBare(name)) {
      if (this.#isNew(`${directory}\0${name}`)) restOnPackage(name, directory, this.#notebook);
      // Packages name Node's modules by the hundred, and only a package of that name could take their place.
      if (found.size === 0 && isBuiltin(name) && isExternal(from)) return false;
      return this.#isNew([name, isTypes, ...found.keys(), ...(found.size > 0 ? targets : [directory])].join("\0"));
    }
    const path = resolve(directory, name);
    if (!this.#isNew(`${path}\0${targets}`)) return false;
    // Most imports name a file, which only a file beside it could displace.
    this.#notebook.foldersIn(dirname(path));
    return (
      found.size === 0 ||
      this.#options.rootDirs !== undefined ||
      targets.some((each) => dirname(resolve(each)) !== dirname(path))
    );
  }

  #isNew(key: string): boolean {
    return this.#explained.size < this.#explained.add(key).size;
  }

  /** A call takes only so many arguments. */
  #batch<Answer>(requests: readonly Generator<unknown, Answer, never>[]): Answer[] {
    const answers: Answer[] = [];
    for (let start = 0; start < requests.length; start += BATCH_SIZE) {
      const some = requests.slice(start, start + BATCH_SIZE) as Parameters<API["batch"]>;
      answers.push(...(this.#api.batch(...some) as Answer[]));
    }
    return answers;
  }
}
