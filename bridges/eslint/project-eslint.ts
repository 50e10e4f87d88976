import { createRequire } from "node:module";
import { ESLINT } from "../../analyzer/category.js";
import type { Profiler } from "../../analyzer/profiler.js";
import type { Config, Eslint, EslintPackage, Message, Times } from "./api.js";
import { FastPath, type FastPathSetup } from "./fast/fast-path.js";
import { hasProgram, mayRememberFiles } from "./memory.js";

export interface EslintSetup {
  /** Loads packages as the configuration file does. */
  readonly require: NodeJS.Require;
  /** What that file exports. */
  readonly entries: unknown;
  /** Where its patterns start. */
  readonly directory: string;
  isSelected(ruleId: string): boolean;
  readonly profiler: Profiler | undefined;
}

/** ESLint as it is configured for one file. */
export interface FileLinter {
  /** Whether its findings may depend on the other files of the run. */
  readonly mayRememberFiles: boolean;
  /** `text` has its byte order mark. Throws what a rule throws. */
  lint(text: string): Promise<Message[]>;
}

interface Route {
  readonly fast: FastPath | undefined;
  readonly mayRememberFiles: boolean;
}

/** Where `CI` is set, typescript-eslint would otherwise lint the text on disk, and a fixed one without its types. */
const NO_SINGLE_RUN = { languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } } };
const FAITHFUL = "(faithful path)";

/** The project's own ESLint with one configuration file. */
export class ProjectEslint {
  readonly #setup: EslintSetup;
  readonly #parts: FastPathSetup;
  readonly #eslint: Eslint;
  readonly #routes = new Map<Config, Route>();
  #withTypes: Eslint | undefined;

  constructor(setup: EslintSetup) {
    const { require, directory, isSelected, profiler } = setup;
    const eslint: EslintPackage = require("eslint");
    this.#setup = setup;
    this.#parts = {
      eslint,
      esquery: createRequire(require.resolve("eslint"))("esquery"),
      linter: new eslint.Linter({ cwd: directory }),
      options: { ruleFilter: ({ ruleId }: Message) => isSelected(String(ruleId)) },
      profiler,
    };
    this.#eslint = this.#create(setup.entries);
  }

  /** Nothing for a file that ESLint leaves alone. Throws when the configuration is wrong. */
  async linterFor(path: string): Promise<FileLinter | undefined> {
    const config = await this.#eslint.calculateConfigForFile(path);
    if (!config) return undefined;
    const { fast, mayRememberFiles } = this.#routeOf(config);
    return {
      mayRememberFiles,
      lint: async (text) => fast?.lint(path, text) ?? this.#lintFaithfully(path, text, config),
    };
  }

  #routeOf(config: Config): Route {
    const known = this.#routes.get(config);
    if (known) return known;
    const { rules = {} } = config;
    const ids = Object.keys(rules).filter((id) => rules[id]?.[0] !== 0 && this.#setup.isSelected(id));
    const route = { fast: FastPath.for(config, this.#parts), mayRememberFiles: mayRememberFiles(config, ids) };
    this.#routes.set(config, route);
    return route;
  }

  async #lintFaithfully(path: string, text: string, config: Config): Promise<Message[]> {
    if (hasProgram(config)) this.#withTypes ??= this.#create([this.#setup.entries, NO_SINGLE_RUN].flat());
    const eslint = (hasProgram(config) && this.#withTypes) || this.#eslint;
    const [result] = await eslint.lintText(text, { filePath: path, warnIgnored: false });
    this.#record(result?.stats?.times);
    return result?.messages ?? [];
  }

  #create(overrideConfig: unknown): Eslint {
    const { eslint, options, profiler } = this.#parts;
    const stats = profiler !== undefined;
    return new eslint.ESLint({
      cwd: this.#setup.directory,
      overrideConfigFile: true,
      overrideConfig,
      stats,
      ...options,
    });
  }

  #record(times: Times | undefined): void {
    const { profiler } = this.#setup;
    const { parse, rules = {} } = times?.passes.at(-1) ?? {};
    if (parse) profiler?.add(`${ESLINT} parse ${FAITHFUL}`, parse.total);
    for (const [id, { total }] of Object.entries(rules)) profiler?.add(`${ESLINT}/${id} ${FAITHFUL}`, total);
  }
}
