import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import type { API, ParsedCommandLine } from "typescript/sync";
import type { Notebook, SharedHost } from "../../../../analyzer/host.js";
import { parseManifest } from "../../../../analyzer/manifest.js";
import { tsconfigChain } from "../../tsconfig.js";
import { typescript } from "../compiler.js";
import { installedManifest, upwardsFrom } from "./manifests.js";

// The compiler reads the disk itself. These functions go over the same places through the host, so that the notebook
// knows when to ask it again. They may name too much, which only costs time.

/** The part of a tsconfig that selects files. */
export interface Patterns {
  readonly files?: unknown;
  readonly include?: unknown;
  readonly exclude?: unknown;
}

const PACKAGE_FOLDERS = ["node_modules", "bower_components", "jspm_packages"];
const NAMES_A_FILE = /^(?:File|File name|Found 'package.json' at|Resolving real path for) '(.+?)'(?: |, |\.$)/;
const NAMES_A_DIRECTORY = /^Directory '(.+)' does not exist/;
const NAMES_A_CANDIDATE = /candidate module location:? '(.+?)'(?:, |\.$)/;

/** Where the compiler looks for the tsconfig at `path`, its bases and its files. */
export function restOnTsconfig(path: string, { raw, options }: ParsedCommandLine, host: SharedHost, api: API): void {
  if (!host.notebook) return;
  const patterns: Patterns = Object(raw);
  restOnPatterns(dirname(path), { exclude: [options.outDir, options.declarationDir], ...patterns }, host);

  const chains = new Set([path]);
  for (const start of chains) {
    for (const layer of tsconfigChain(start, (each) => host.readFile(each))) {
      const packages = textsIn(Object(api.readConfigFile(layer.path).config).extends).filter(isBare);
      for (const base of packages.flatMap((name) => basesIn(name, dirname(layer.path), host, api))) chains.add(base);
    }
  }
}

/** The directories that the compiler lists for these patterns. */
export function restOnPatterns(
  directory: string,
  { files, include, exclude }: Patterns,
  { notebook }: SharedHost,
): void {
  if (!notebook) return;
  const absolute = (pattern: string): string => resolve(directory, pattern.replace(/^\$\{configDir\}/, "."));
  for (const file of textsIn(files)) notebook.foldersIn(dirname(absolute(file)));

  const excluded = new Set(textsIn(exclude).map((pattern) => absolute(pattern.replace(/\/\*\*(?:\/\*)?$/, ""))));
  const isExcluded = (path: string): boolean =>
    excluded.has(path) ||
    (path.startsWith(join(directory, "/")) && excluded.has(join(directory, "**", basename(path))));
  for (const pattern of Array.isArray(include) || Array.isArray(files) ? textsIn(include) : ["**/*"]) {
    const steps = pattern.replace(/^\$\{configDir\}/, ".").split(/[\\/]/);
    // A last step without a dot or a wildcard may be a folder, and then stands for all below it.
    const mayBeFolder = !/[.*?]/.test(basename(absolute(pattern))) || absolute(pattern) === directory;
    const start = isAbsolute(pattern) ? `${steps.shift()}/` : directory;
    walk(start, mayBeFolder ? [...steps, "**"] : steps.slice(0, -1), notebook, isExcluded);
  }
}

/** Every place that the compiler's account of a resolution mentions. */
export function restOnTrace(trace: readonly string[] = [], host: SharedHost): void {
  let inPackage = host.root;
  for (const line of trace) {
    const directory = NAMES_A_DIRECTORY.exec(line)?.[1];
    if (directory) host.notebook?.foldersIn(resolve(directory));
    const written = (NAMES_A_FILE.exec(line) ?? NAMES_A_CANDIDATE.exec(line))?.[1];
    if (!written) continue;
    const path = resolve(inPackage, written);
    if (basename(path) !== "package.json") host.notebook?.foldersIn(dirname(path));
    else if (packageTypeIn(dirname(path), host) !== null) inPackage = dirname(path);
  }
}

/** The `type` of the package.json in `directory`, or `null` without one. It is read only once. */
export function packageTypeIn(directory: string, host: SharedHost): string | null {
  const path = join(directory, "package.json");
  const known = host.notebook?.recall<string | null>(path, "type");
  if (known) return known.data;
  const text = host.readFile(path);
  const data = text === undefined ? null : String(Object(parseManifest(text)).type ?? "");
  host.notebook?.keep(path, "type", { data });
  return data;
}

/** Where the package of a bare specifier may be installed. A trace is silent about the folders that are not there. */
export function restOnPackage(specifier: string, from: string, notebook: Notebook): void {
  const inTypes = `@types/${specifier.replace(/^@([^/]+)\//, "$1__")}`;
  for (const above of upwardsFrom(from)) {
    const packages = join(above, "node_modules");
    if (!notebook.foldersIn(packages)) continue;
    for (const name of [specifier, inTypes]) {
      let directory = packages;
      for (const step of name.split("/")) {
        if (!notebook.foldersIn(directory)?.some((folder) => folder.name === step)) break;
        directory = join(directory, step);
      }
      notebook.foldersIn(directory);
    }
  }
}

export function isBare(specifier: string): boolean {
  return !/^\.\.?(?:[\\/]|$)/.test(specifier) && !isAbsolute(specifier);
}

/** What `extends` may find in a package through its `exports` or its `tsconfig`. */
function basesIn(specifier: string, from: string, host: SharedHost, api: API): string[] {
  const moduleResolution = typescript().ModuleResolutionKind.NodeNext;
  const resolver = api.createModuleResolver({ moduleResolution, resolveJsonModule: true, traceResolution: true });
  const { resolvedModule, trace } = resolver.resolveModuleName(specifier, from, typescript().ModuleKind.CommonJS);
  resolver.dispose();
  restOnTrace(trace, host);
  const named = textsIn(Object(installedManifest(specifier, from, host)).tsconfig);
  return [
    ...textsIn(resolvedModule?.resolvedFileName).filter((path) => path.endsWith(".json")),
    ...named.flatMap((name) => Array.from(upwardsFrom(from), (above) => join(above, "node_modules", specifier, name))),
  ];
}

/** Lists the directories that `steps` lead to from `start`. A wildcard is taken to match every name. */
function walk(
  start: string,
  steps: readonly string[],
  notebook: Notebook,
  isExcluded: (path: string) => boolean,
): void {
  let reached = new Set([resolve(start)]);
  for (const step of steps) {
    const matchesIn = (directory: string): string[] =>
      (notebook.foldersIn(directory) ?? [])
        .filter(({ name }) => (step.startsWith(".") || !name.startsWith(".")) && !PACKAGE_FOLDERS.includes(name))
        .flatMap(({ name, path }) => (isExcluded(join(directory, name)) ? [] : path));
    if (step === "**") for (const directory of reached) for (const path of matchesIn(directory)) reached.add(path);
    else reached = new Set([...reached].flatMap((each) => (/[*?]/.test(step) ? matchesIn(each) : join(each, step))));
  }
  for (const directory of reached) notebook.foldersIn(directory);
}

function textsIn(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === "string");
}
