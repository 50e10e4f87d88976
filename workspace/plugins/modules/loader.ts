import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { suggestName } from "../../../analyzer/nearest-name.js";
import { framesOf } from "../../../analyzer/stack.js";
import { Footprint } from "../../footprint/footprint.js";
import { asPlugin } from "../containment/scope.js";
import { Strays } from "../containment/strays.js";
import { PluginError } from "../errors.js";
import { ENTRY_POINTS } from "./entry-points.js";
import { OwnModules } from "./own-modules.js";

export interface LoadOptions {
  /** Receives all that the modules load and read, even when loading then fails. */
  readonly footprint?: Footprint;
  /** Receives what fails in their timers and promises. */
  readonly strays?: Strays;
}

const MAX_FRAMES = 4;
const LOADING_SECONDS = 60;
const MISSING_EXPORT = /^The requested module '(.*)' does not provide an export named '(.*)'/;

/** Imports TypeScript and JavaScript modules with `ecotone` as the running instance. A new loader sees every edit. */
export class ModuleLoader {
  readonly #modules: OwnModules;
  readonly #strays: Strays;

  constructor({ footprint = new Footprint(), strays = new Strays() }: LoadOptions = {}) {
    this.#modules = new OwnModules(footprint);
    this.#strays = strays;
  }

  /** The file that `specifier` names, seen from `directory`. */
  resolve(specifier: string, directory: string): string | undefined {
    return this.#modules.resolve(specifier, directory, "import")?.path;
  }

  /** The `require` of a module at `path`. Call it within `run`. */
  requireFrom(path: string): NodeJS.Require {
    return this.#modules.createRequire(path);
  }

  /** Calls into what has been loaded. `culprit` is named when that fails in a timer or a promise. */
  run<Result>(culprit: string, work: () => Result): Result {
    const { footprint, builtins } = this.#modules;
    return asPlugin({ footprint, builtins, fail: (error) => this.#strays.add(culprit, error) }, work);
  }

  /** The exports of the module at `path`. Throws `PluginError`. */
  async import(path: string): Promise<Record<string, unknown>> {
    const real = existsSync(path) ? realpathSync(path) : resolve(path);
    const resolved = this.#modules.resolve(`./${basename(real)}`, dirname(real), "import");
    const file = this.#modules.own({ path: real, isDeclaredModule: resolved?.isDeclaredModule ?? false });

    try {
      const namespace = await inTime(
        this.run(`The plugin ${real}`, () => this.#modules.import(file)),
        real,
      );
      // What a compiler has turned into CommonJS keeps its default export one level down.
      return Object(namespace.default).__esModule ? (namespace.default as Record<string, unknown>) : namespace;
    } catch (error) {
      this.#strays.withdraw(error);
      throw error instanceof PluginError ? error : new PluginError(this.#describe(error, real), { cause: error });
    }
  }

  #describe(error: unknown, path: string): string {
    const [, specifier, name = ""] = MISSING_EXPORT.exec(Object(error).message) ?? [];
    if (specifier !== undefined) {
      const [, url, line] = /^(file:[^?\n]*).*:(\d+)$/m.exec(Object(error).stack) ?? [];
      const advice = suggestName(name, Object.keys(ENTRY_POINTS.get(specifier) ?? {})) ?? "";
      const importer = url ? `${fileURLToPath(url)}:${line}` : path;
      return `${importer} imports \`${name}\`, which "${specifier}" does not export. ${advice}`.trim();
    }
    const own = [...this.#modules.footprint.modules];
    const frames = framesOf(error).filter((frame) => own.some((each) => frame.includes(`${each}:`)));
    return [`Loading ${path} threw ${String(error)}`, ...frames.slice(0, MAX_FRAMES)].join("\n");
  }
}

/** The timer does not hold the process, which can tell sooner that nothing is left to wait for. */
function inTime<Result>(loading: Promise<Result>, path: string): Promise<Result> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new PluginError(`${path} did not finish loading in ${LOADING_SECONDS} seconds.`));
    const timer = setTimeout(giveUp, LOADING_SECONDS * 1000).unref();
    loading.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
