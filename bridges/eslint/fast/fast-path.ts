import { ESLINT } from "../../../analyzer/category.js";
import type { Profiler } from "../../../analyzer/profiler.js";
import type { Config, EslintPackage, Linter, Message, Rule } from "../api.js";
import { Dispatcher, type Listener, type Step } from "./dispatcher.js";
import { type FastParser, fastParserFor } from "./parser.js";
import { type Esquery, Selectors } from "./selectors.js";

export interface FastPathSetup {
  readonly eslint: EslintPackage;
  readonly esquery: Esquery;
  readonly linter: Linter;
  /** For the linter. */
  readonly options: object;
  readonly profiler: Profiler | undefined;
}

/**
 * Lints with Ecotone's parser and its own walk. ESLint's linter still makes the rules' contexts, their messages and
 * fixes, and applies the comments, so that all of that is as in the project's version.
 */
export class FastPath {
  readonly #setup: FastPathSetup;
  readonly #config: Config;
  readonly #parse: FastParser;
  #selectors: Selectors | undefined;

  private constructor(setup: FastPathSetup, config: Config, parse: FastParser) {
    this.#setup = setup;
    this.#config = config;
    this.#parse = parse;
  }

  static for(config: Config, setup: FastPathSetup): FastPath | undefined {
    const parse = config.getRuleDefinition && fastParserFor(config, setup.eslint);
    return parse && new FastPath(setup, config, parse);
  }

  /** Nothing where the text or a rule needs the project's own parser. */
  lint(path: string, text: string): Message[] | undefined {
    const { linter, options, esquery } = this.#setup;
    const parsed = this.#measure(`${ESLINT} parse`, () => this.#parse(path, text));
    if (!parsed) return undefined;
    const { sourceCode, root, visitorKeys } = parsed;
    this.#selectors ??= new Selectors(esquery, visitorKeys, this.#config.language?.matchesSelectorClass);
    const dispatcher = new Dispatcher(this.#selectors);
    const traverse = (sourceCode.traverse as () => Iterable<Step>).bind(sourceCode);
    // The linter asks for the steps first, and takes them once it has made all rules.
    const iterate = (): Iterator<never> => {
      sourceCode.traverse = traverse;
      dispatcher.run(root, visitorKeys, () => this.#measure(`${ESLINT} code paths`, traverse));
      return [].values();
    };
    sourceCode.traverse = () => ({ [Symbol.iterator]: iterate });
    // The linter takes a list that has this method as one that is resolved already.
    const resolved = Object.assign([], { getConfig: () => this.#configFor(dispatcher) });
    try {
      const messages = this.#measure(`${ESLINT} walk`, () =>
        linter.verify(sourceCode, resolved, { ...options, filename: path }),
      );
      return parsed.hasFallenShort() ? undefined : messages;
    } catch {
      // If the rule is at fault and not the tree, it will throw again.
      return undefined;
    }
  }

  /** The configuration, with rules that give their listeners to `dispatcher` and none to the linter. */
  #configFor(dispatcher: Dispatcher): Config {
    const config = this.#config;
    const getRuleDefinition = (id: string): Rule | undefined => {
      const rule = config.getRuleDefinition?.(id);
      const create = (context: object): object => {
        const listeners = this.#measure(`${ESLINT}/${id}`, () => (rule as Rule).create(context));
        for (const key of Object.keys(listeners)) dispatcher.add(key, this.#timed(id, listeners[key] as Listener));
        return {};
      };
      return typeof rule?.create === "function" ? Object.create(rule, { create: { value: create } }) : rule;
    };
    return new Proxy(config, {
      get(_, key) {
        const value: unknown = Reflect.get(config, key);
        return key === "getRuleDefinition"
          ? getRuleDefinition
          : typeof value === "function"
            ? value.bind(config)
            : value;
      },
    });
  }

  #timed(id: string, listener: Listener): Listener {
    const { profiler } = this.#setup;
    return profiler ? (...args) => profiler.measure(`${ESLINT}/${id}`, () => listener(...args)) : listener;
  }

  #measure<Result>(name: string, work: () => Result): Result {
    const { profiler } = this.#setup;
    return profiler ? profiler.measure(name, work) : work();
  }
}
