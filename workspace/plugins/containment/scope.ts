import { AsyncLocalStorage } from "node:async_hooks";
import { isBuiltin } from "node:module";
import type { WatchedBuiltins } from "../../footprint/builtins.js";
import type { Footprint } from "../../footprint/footprint.js";

/** Whom plugin code answers to, along with every timer and promise that it starts. */
export interface PluginScope {
  readonly footprint: Footprint;
  readonly builtins: WatchedBuiltins;
  /** Is given what would have ended the process. */
  fail(error: unknown): void;
}

const FATAL_EVENTS = ["uncaughtException", "unhandledRejection"];

const scopes = new AsyncLocalStorage<PluginScope | undefined>();
let isProcessGuarded = false;

export function asPlugin<Result>(scope: PluginScope, work: () => Result): Result {
  if (!isProcessGuarded) guardProcess();
  return scopes.run(scope, work);
}

/** For the work that Ecotone does at a plugin's request. */
export function asEngine<Result>(work: () => Result): Result {
  return scopes.run(undefined, work);
}

/** The process may be another program's, so outside a plugin's scope all of this behaves as it did. */
function guardProcess(): void {
  isProcessGuarded = true;
  for (const name of ["exit", "abort"]) {
    intercept(process, name, (scope, _original, args) => {
      const error = new Error(`\`process.${name}(${args.join()})\` was called, and a plugin may not end the run.`);
      Error.captureStackTrace(error, Reflect.get(process, name));
      // The plugin may catch it.
      scope.fail(error);
      throw error;
    });
  }
  intercept(process, "emit", (scope, original, [event, error]) => {
    if (!FATAL_EVENTS.includes(String(event))) return original();
    scope.fail(error);
    return true;
  });
  intercept(process, "cwd", ({ footprint }, original) => {
    const cwd = String(original());
    asEngine(() => footprint.note("cwd", cwd));
    return cwd;
  });
  intercept(process, "getBuiltinModule", ({ builtins }, original, [name]) =>
    isBuiltin(`${name}`) ? builtins.get(`${name}`) : original(),
  );
  intercept(globalThis, "fetch", ({ footprint }, original) => {
    footprint.note("opaque");
    return original();
  });
  // Node has left the scope by the time that it reports a throw in such a task, which it has not for a promise.
  intercept(globalThis, "queueMicrotask", (_scope, original, [task]) =>
    typeof task === "function" ? void Promise.resolve().then(() => void task()) : original(),
  );
  watchEnvironment();
}

function intercept(
  owner: object,
  name: string,
  instead: (scope: PluginScope, original: () => unknown, args: unknown[]) => unknown,
): void {
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== "function") return;
  Reflect.set(owner, name, function (this: unknown, ...args: unknown[]): unknown {
    const scope = scopes.getStore();
    return scope ? instead(scope, () => method.apply(this, args), args) : method.apply(this, args);
  });
}

function watchEnvironment(): void {
  let { env } = process;
  const noting = (name: string | symbol): NodeJS.ProcessEnv => {
    const scope = scopes.getStore();
    if (scope && typeof name === "string") asEngine(() => scope.footprint.note("env", "", name));
    return env;
  };
  const watched = new Proxy(env, {
    get: (_, name) => Reflect.get(noting(name), name),
    has: (_, name) => Reflect.has(noting(name), name),
    set: (_, name, value) => Reflect.set(env, name, value),
  });
  Object.defineProperty(process, "env", {
    get: () => (scopes.getStore() ? watched : env),
    set(replacement: NodeJS.ProcessEnv) {
      if (replacement !== watched) env = replacement;
    },
  });
}
