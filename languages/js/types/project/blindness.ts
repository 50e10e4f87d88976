import { basename, dirname, join, relative } from "node:path";
import type { SourceFile, StringLiteral } from "typescript/ast";
import type { API, Diagnostic, Project } from "typescript/sync";
import type { Notice, SharedHost } from "../../../../analyzer/host.js";
import { typescript } from "../compiler.js";
import type { LiveProgram } from "./live-program.js";
import { installedManifest, manifestsAbove } from "./manifests.js";
import type { Plan } from "./plans.js";
import type { Tsconfig } from "./tsconfigs.js";

/** Notices with the same help are told as one. */
const HELP = {
  noTsconfig: "Typed rules assume `strict` and a bundler, and know no aliases. Add a tsconfig.json.",
  tsconfig: "Typed rules go on without it, so they may miss findings or give false ones.",
  install: "Typed rules see what comes from there as `any`, and may miss findings. Install the project's packages.",
  unresolved:
    "Typed rules see what comes from there as `any`, and may miss findings. Build or generate it, install its types, " +
    "or declare it in the tsconfig.",
};

const ZIPPED_PACKAGES: Notice = {
  message: "The type checker cannot read packages under Yarn Plug'n'Play, so rules see their types as `any`.",
  help: "The project's own types are known. For those of its packages, set `nodeLinker: node-modules` in .yarnrc.yml.",
};

const NO_INPUTS = [18002, 18003];
const UNKNOWN_OPTION = [5023, 5025];
const MISSING_TYPES_OR_PROJECT = [2688, 6053];
/** Removed options and values that never bore on a type. */
const HARMLESS =
  /'(?:charset|out|importsNotUsedAsValues|preserveValueImports|noImplicitUseStrict|suppress\w+Errors)'|'--target'/;
const WITH_EFFECT = /'(keyofStringsOnly|noStrictGenericChecks)'/;
/** Styles, pictures, components and the like, which a bundler loads and the checker need not know. */
const ASSET =
  /[?!]|^[./@~#$].*\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|vue|svelte|astro|mdx?|html|wasm)$/;

/** Finds what keeps one program from knowing its types. */
export class Blindness {
  readonly ofProgram: readonly Notice[];
  readonly #host: SharedHost;
  readonly #plan: Plan;
  /** Specifiers that lead somewhere, each with the directory that it is written in. */
  readonly #resolved = new Set<string>();
  readonly #notInstalled = new Set<string>();

  constructor(plan: Plan, program: LiveProgram, host: SharedHost) {
    this.#host = host;
    this.#plan = plan;
    const tsconfigs = plan.tsconfig ? [plan.tsconfig, ...plan.referenced] : [];
    this.ofProgram = [
      ...tsconfigs.flatMap((tsconfig) => this.#faultsIn(tsconfig)),
      ...(process.versions.pnp
        ? [ZIPPED_PACKAGES]
        : [...this.#missingPackages(program), ...this.#missingParts(program)]),
    ];
  }

  /** All that bears on one file of the program. */
  in(file: SourceFile, project: Project, api: API): Notice[] {
    const lacksTsconfig = !this.#plan.tsconfig && /\.[cm]?tsx?$/.test(file.fileName);
    const message = "The type checker finds no tsconfig.json for some TypeScript files.";
    const own = lacksTsconfig ? [{ message, help: HELP.noTsconfig }] : [];
    return [...this.ofProgram, ...own, ...this.#unresolvedImports(file, project, api)];
  }

  /** Spares `in` a round trip for each of these files. */
  resolveImports(files: readonly SourceFile[], { program }: Project, api: API): void {
    const imports = new Map(
      files.flatMap((file) => this.#openImports(file).map((node) => [keyOf(file, node), { file, node }])),
    );
    // A package without types resolves, and is `any` to the project's own compiler too.
    const found = api.batch(
      ...Array.from(imports.values(), ({ file, node }) =>
        program.getResolvedModuleFromModuleSpecifier.gen(node, file.fileName),
      ),
    );
    for (const [index, key] of [...imports.keys()].entries()) if (found[index]) this.#resolved.add(key);
  }

  #faultsIn({ path, parsed }: Tsconfig): Notice[] {
    const isClassic = parsed.options.moduleResolution === typescript().ModuleResolutionKind.Classic;
    const errors = parsed.errors.filter(({ code, text }) => !NO_INPUTS.includes(code) && !HARMLESS.test(text));
    const describe = ({ code, text, fileName }: Diagnostic): string => {
      const source = this.#nameOf(fileName ?? path);
      const removed = UNKNOWN_OPTION.includes(code) && WITH_EFFECT.exec(text)?.[1];
      if (removed) return `The type checker no longer has the option \`${removed}\` of ${source}.`;
      return `The type checker cannot use part of ${source}: ${text}`;
    };
    const classic = `The type checker no longer has the \`moduleResolution\` "classic" of ${this.#nameOf(path)}.`;
    return [...errors.map(describe), ...(isClassic ? [classic] : [])].map((message) => ({
      message,
      help: HELP.tsconfig,
    }));
  }

  /** Entries of `types` and `references` that lead nowhere. */
  #missingParts({ project }: LiveProgram): Notice[] {
    const { tsconfig } = this.#plan;
    const { types = [] } = tsconfig?.parsed.options ?? {};
    const named = [...types, ...(tsconfig?.parsed.projectReferences ?? []).map(({ path }) => path)];
    const wanted = named.filter((name) => !this.#notInstalled.has(`@types/${name}`));
    if (!tsconfig || wanted.length === 0) return [];
    const errors = project.program
      .getProgramDiagnostics()
      .filter(({ code }) => MISSING_TYPES_OR_PROJECT.includes(code));
    return wanted
      .filter((name) => errors.some(({ text }) => text.includes(`'${name}'`)))
      .map((name) => (types.includes(name) ? `the types \`${name}\`` : `the project ${this.#nameOf(name)}`))
      .map((part) => ({
        message: `The type checker cannot find ${part}, which ${this.#nameOf(tsconfig.path)} names.`,
        help: HELP.tsconfig,
      }));
  }

  /** A package that no source names is a tool, and does not count. */
  #missingPackages(program: LiveProgram): Notice[] {
    const start = dirname(this.#plan.path);
    let sources: string[] | undefined;
    const isNeeded = (name: string): boolean => {
      sources ??= program.ownFiles().map((path) => this.#host.readFile(path) ?? "");
      const mention = new RegExp(`(?:from|import|require)\\s*\\(?["']${name.replace(/\W/g, "\\$&")}["'/]`);
      return name.startsWith("@types/") || sources.some((text) => mention.test(text));
    };
    return manifestsAbove(start, this.#host).flatMap(({ directory, manifest }) => {
      const declared = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
      const missing = declared.filter((name) => !installedManifest(name, directory, this.#host) && isNeeded(name));
      for (const name of missing) this.#notInstalled.add(name);
      const source = this.#nameOf(join(directory, "package.json"));
      return missing.map((name) => ({ message: `\`${name}\` of ${source} is not installed.`, help: HELP.install }));
    });
  }

  #unresolvedImports(file: SourceFile, project: Project, api: API): Notice[] {
    this.resolveImports([file], project, api);
    for (const node of this.#openImports(file)) {
      if (project.checker.getSymbolAtLocation(node)) this.#resolved.add(keyOf(file, node));
    }
    return this.#openImports(file)
      .map(({ text }) => (text.startsWith(".") ? this.#nameOf(join(dirname(file.fileName), text)) : `\`${text}\``))
      .map((name) => ({ message: `The type checker cannot find ${name}.`, help: HELP.unresolved }));
  }

  #openImports(file: SourceFile): StringLiteral[] {
    return (file.imports as readonly StringLiteral[]).filter(
      (node) => !this.#resolved.has(keyOf(file, node)) && this.#mayBringTypes(node),
    );
  }

  #mayBringTypes({ text, parent }: StringLiteral): boolean {
    const isForEffect = "importClause" in parent && !parent.importClause;
    const name = /^(?:@[^/]+\/)?[^/]+/.exec(text)?.[0] ?? "";
    const isToldOf = this.#notInstalled.has(name) || (process.versions.pnp !== undefined && !text.startsWith("."));
    return !isForEffect && !isToldOf && !ASSET.test(text);
  }

  #nameOf(path: string): string {
    return relative(this.#host.root, path).replaceAll("\\", "/") || basename(path);
  }
}

function keyOf(file: SourceFile, specifier: StringLiteral): string {
  return `${dirname(file.fileName)}\0${specifier.text}`;
}
