import { dirname, join, resolve } from "node:path";
import { covers, ESLINT } from "../../analyzer/category.js";
import { FLAT_NAMES, howToConvert, LEGACY_NAMES } from "../../bridges/eslint/configuration-files.js";
import type { Configuration } from "../../schema/configuration.js";
import { ancestry } from "../files/paths.js";
import type { SourceReader } from "../files/source-reader.js";
import { ConfigurationError } from "../problem.js";
import { type Layer, locate } from "./layer.js";
import type { Selection } from "./rules/selectors.js";

/** How the project's ESLint runs on a file. Plain data. */
export interface EslintSettings extends Selection {
  /** Its configuration file. */
  readonly path: string;
  /** Where the patterns in that file start. */
  readonly directory: string;
}

/** Finds the `eslint.config.*` of each directory in a scope, without loading ESLint. */
export class EslintFinder {
  readonly #sources: SourceReader;
  readonly #selection: Selection;
  readonly #nearest = new Map<string, EslintSettings | undefined>();
  /** The one for all files. */
  #fixed: EslintSettings | undefined;

  private constructor(sources: SourceReader, selection: Selection) {
    this.#sources = sources;
    this.#selection = selection;
  }

  /** Nothing where ESLint is off, or where `--only` or `--skip` leave none of its rules. */
  static async open(
    layers: readonly Layer[],
    { eslint }: Configuration,
    { sources, selection, cwd }: { sources: SourceReader; selection: Selection; cwd: string },
  ): Promise<EslintFinder | undefined> {
    const [only, skip] = [selection.only, selection.skip].map((list) => list.filter((each) => covers(ESLINT, each)));
    if (!eslint?.enabled || skip?.includes(ESLINT) || (selection.only.length > 0 && only?.length === 0))
      return undefined;
    const moved = (eslint.skip ?? []).map((id) => `${ESLINT}/${id}`);
    const finder = new EslintFinder(sources, { only: only ?? [], skip: [...(skip ?? []), ...moved] });

    const naming = layers.findLast(({ configuration }) => configuration.eslint?.configPath !== undefined);
    if (naming) finder.#fixed = await finder.#named(naming);
    else if (finder.#isNinth(finder.#nearestTo(cwd))) finder.#fixed = finder.#nearestTo(cwd);
    return finder;
  }

  settingsIn(directory: string): EslintSettings | undefined {
    return this.#fixed ?? this.#nearestTo(directory);
  }

  /** Throws unless some file of the project has a configuration. */
  async assertAny(layers: readonly Layer[], directory: string, files: () => Promise<readonly string[]>): Promise<void> {
    if (this.settingsIn(directory) || (await files()).some((path) => this.settingsIn(dirname(path)))) return;
    const legacy = ancestry(directory).flatMap((each) => LEGACY_NAMES.filter((name) => this.#has(each, name)))[0];
    const layer = layers.findLast(({ configuration }) => configuration.eslint?.enabled) as Layer;
    const message = legacy
      ? `${legacy} is in ESLint's former format, which Ecotone does not run.`
      : "ESLint is enabled, but the project has no eslint.config.js.";
    const help = legacy ? howToConvert(legacy) : "Add one, or name another file in `eslint.configPath`.";
    throw new ConfigurationError(await locate(layer, [{ at: ["eslint", "enabled"], message, help }]));
  }

  async #named(layer: Layer): Promise<EslintSettings> {
    const { directory } = layer;
    const path = resolve(directory, layer.configuration.eslint?.configPath ?? "");
    if (this.#sources.exists(path)) return { path, directory, ...this.#selection };
    const message = `There is no file at ${path}.`;
    throw new ConfigurationError(await locate(layer, [{ at: ["eslint", "configPath"], message }]));
  }

  #nearestTo(directory: string): EslintSettings | undefined {
    if (!this.#nearest.has(directory)) {
      const name = FLAT_NAMES.find((each) => this.#has(directory, each));
      const own = name === undefined ? undefined : { path: join(directory, name), directory, ...this.#selection };
      const above = dirname(directory);
      this.#nearest.set(directory, own ?? (above === directory ? undefined : this.#nearestTo(above)));
    }
    return this.#nearest.get(directory);
  }

  /** ESLint 9 looks from the working directory alone, and ESLint 10 from each file. */
  #isNinth(settings: EslintSettings | undefined): boolean {
    const manifest = join("node_modules", "eslint", "package.json");
    const home = settings && ancestry(settings.directory).find((each) => this.#has(each, manifest));
    return home !== undefined && /"version":\s*"9\./.test(this.#sources.read(join(home, manifest)));
  }

  #has(directory: string, name: string): boolean {
    return this.#sources.exists(join(directory, name));
  }
}

export function selectsEslintRule({ only, skip }: Selection, id: string): boolean {
  const names = (selector: string): boolean => covers(selector, `${ESLINT}/${id}`);
  return !skip.some(names) && (only.length === 0 || only.some(names));
}
