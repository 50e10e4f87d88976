import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { createTemporaryDirectory } from "./temporary-directory.js";

/** What Biome looks for in the directories around a project. */
const SURROUNDINGS = [
  "node_modules",
  "package.json",
  "pnpm-workspace.yaml",
  ".editorconfig",
  ".git",
  ".gitignore",
  ".ignore",
];
const CONFIGURATION = /^\.?biome\.jsonc?$/;
/** Biome's search for these, and for nested configurations, passes over links. */
const SETTINGS =
  /^(?:package\.json|[jt]sconfig.*\.json|turbo\.jsonc?|pnpm-workspace\.yaml|\.editorconfig|\.(?:git)?ignore)$/;

/** How a stand-in differs from the project. */
export interface Furnishing {
  readonly root: string;
  readonly cwd: string;
  /** Files that the configuration refers to, which may lie outside the root. */
  readonly sources: readonly string[];
  /** By their paths in the project. */
  readonly texts: ReadonlyMap<string, string>;
  /** Files that rules look into. They are copied, since Biome does not index a file that is a link. */
  readonly neighbours: readonly string[];
  /** Takes the place of the project's configurations. */
  readonly configuration: object | undefined;
}

/**
 * A temporary likeness of a project, in which some files hold other texts and all the rest is linked. Biome's standard
 * input cannot serve for that: it reports no findings, and some versions replace characters such as `✔` in the output.
 */
export class StandIn {
  readonly #base = createTemporaryDirectory();
  readonly #furnishing: Furnishing;

  constructor(furnishing: Furnishing) {
    this.#furnishing = furnishing;
  }

  /** The counterpart of a path. It ends in the whole of the original, so the way to any other file stays the same. */
  pathOf(original: string): string {
    const path = join(this.#base, sep === "/" ? original : original.replace(":", ""));
    // Under its own name, Biome would not only check it but also follow it.
    return this.#isSuperseded(original) ? join(dirname(path), `former-${basename(path)}`) : path;
  }

  withOriginalPaths(text: string): string {
    return text.replaceAll(this.#base, "");
  }

  furnish(): void {
    const { root, cwd, sources, texts, neighbours, configuration } = this.#furnishing;
    const copies = new Set(neighbours.filter((path) => !texts.has(path) && !this.#isSuperseded(path)));
    const directories = new Set([cwd, ...new Set([...texts.keys(), ...copies].map(dirname))].flatMap(withAncestors));
    for (const directory of directories) mkdirSync(this.pathOf(directory), { recursive: true });
    for (const [path, text] of texts) writeFileSync(this.pathOf(path), text);
    for (const path of copies) copyFileSync(path, this.pathOf(path));
    if (configuration) writeFileSync(join(this.pathOf(root), "biome.json"), JSON.stringify(configuration));

    const isInside = (directory: string): boolean => join(directory, sep).startsWith(join(root, sep));
    const beside = [...directories].flatMap((directory) =>
      (isInside(directory) ? namesIn(directory) : SURROUNDINGS).map((name) => join(directory, name)),
    );
    const waysToSources = sources.flatMap(withAncestors).filter((path) => directories.has(dirname(path)));
    for (const path of new Set([...beside, ...waysToSources])) {
      const isLeftOut = texts.has(path) || copies.has(path) || directories.has(path) || this.#isSuperseded(path);
      if (!isLeftOut && existsSync(path)) link(path, this.pathOf(path));
    }
  }

  /** Links are removed, and never followed. */
  remove(): void {
    rmSync(this.#base, { recursive: true, force: true });
  }

  #isSuperseded(path: string): boolean {
    return this.#furnishing.configuration !== undefined && CONFIGURATION.test(basename(path));
  }
}

function link(original: string, likeness: string): void {
  const name = basename(original);
  const isSetting = CONFIGURATION.test(name) || SETTINGS.test(name);
  if (isSetting && lstatSync(original).isFile()) {
    copyFileSync(original, likeness);
    return;
  }
  const isDirectory = statSync(original).isDirectory();
  try {
    symlinkSync(original, likeness, isDirectory ? "junction" : "file");
  } catch (error) {
    // On Windows a link to a file takes a privilege.
    if (isDirectory) throw error;
    copyFileSync(original, likeness);
  }
}

/** An editor's file may lie in a directory that does not exist yet. */
function namesIn(directory: string): string[] {
  return existsSync(directory) ? readdirSync(directory) : [];
}

function withAncestors(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...withAncestors(dirname(path))];
}
