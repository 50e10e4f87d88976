import { basename, join } from "node:path";
import { ESLINT } from "../../../analyzer/category.js";
import type { Host } from "../../../analyzer/host.js";
import { findingsFrom } from "../../../bridges/eslint/findings.js";
import { type FileLinter, ProjectEslint } from "../../../bridges/eslint/project-eslint.js";
import { type EslintSettings, selectsEslintRule } from "../../configuration/eslint.js";
import type { ModuleLoader } from "../../plugins/modules/loader.js";
import { ConfigurationError } from "../../problem.js";
import { EslintStep } from "./step.js";

const FIRST_VERSION = 9;

/** Runs the project's ESLint as plugin code, so that the cache and the watchers know all that it loads and reads. */
export class EslintGuest {
  readonly #loader: ModuleLoader;
  readonly #host: Host;
  readonly #withSuggestions: boolean;
  readonly #loaded = new Map<EslintSettings, Promise<ProjectEslint>>();

  constructor(loader: ModuleLoader, host: Host, withSuggestions: boolean) {
    this.#loader = loader;
    this.#host = host;
    this.#withSuggestions = withSuggestions;
  }

  /** Nothing for a file that ESLint leaves alone. Throws `ConfigurationError`. */
  async stepFor(path: string, settings: EslintSettings, hasBom: boolean): Promise<EslintStep | undefined> {
    const linter = await this.#linterFor(path, settings);
    if (!linter) return undefined;
    return new EslintStep({
      mayRememberFiles: linter.mayRememberFiles,
      isWhole: settings.only.length === 0 && settings.skip.length === 0,
      lint: async (text) => {
        const messages = await this.#loader.run("ESLint", () => linter.lint(hasBom ? `\ufeff${text}` : text));
        return findingsFrom(messages, text, this.#withSuggestions);
      },
    });
  }

  async #linterFor(path: string, settings: EslintSettings): Promise<FileLinter | undefined> {
    const loading = this.#loaded.get(settings) ?? this.#load(settings);
    this.#loaded.set(settings, loading);
    try {
      const eslint = await loading;
      return await this.#loader.run("ESLint", () => eslint.linterFor(path));
    } catch (error) {
      if (error instanceof ConfigurationError) throw error;
      throw refusal(settings, String(Object(error).message ?? error).trim());
    }
  }

  async #load(settings: EslintSettings): Promise<ProjectEslint> {
    const { path, directory } = settings;
    const { profiler } = this.#host;
    const start = performance.now();
    if (!this.#loader.resolve("eslint", directory)) {
      throw refusal(settings, "The package `eslint` is not installed.", "Add it to the devDependencies, and install.");
    }
    const require = this.#loader.requireFrom(join(directory, basename(path)));
    const { version } = this.#loader.run("ESLint", () => require("eslint/package.json"));
    if (Number.parseInt(version, 10) < FIRST_VERSION) {
      throw refusal(settings, `The project has ESLint ${version}.`, `Ecotone runs version ${FIRST_VERSION} and later.`);
    }
    // Some plugins patch the ESLint that they find loaded.
    this.#loader.run("ESLint", () => require("eslint"));
    const entries = await (await this.#loader.import(path)).default;
    const isSelected = (id: string): boolean => selectsEslintRule(settings, id);
    const setup = { require, entries, directory, isSelected, profiler };
    const eslint = this.#loader.run("ESLint", () => new ProjectEslint(setup));
    profiler?.add(`${ESLINT} load`, performance.now() - start);
    return eslint;
  }
}

function refusal({ path }: EslintSettings, message: string, help?: string): ConfigurationError {
  return new ConfigurationError([{ category: "configuration", severity: "error", message, help, path }]);
}
