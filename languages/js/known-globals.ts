import { lazyPackage } from "../../analyzer/lazy-package.js";

const globals = lazyPackage<Record<string, Record<string, boolean> | undefined>>("globals");
const byEnvironment = new Map<string, ReadonlySet<string>>();

/** The globals of an environment of the `globals` package, such as `builtin`, `browser`, `node` or `worker`. */
export function globalsOf(environment: string): ReadonlySet<string> {
  const names = byEnvironment.get(environment) ?? new Set(Object.keys(globals()[environment] ?? {}));
  byEnvironment.set(environment, names);
  return names;
}
