import { createRequire } from "node:module";

/** Defers loading a CommonJS dependency to its first use, for code that has to stay synchronous. */
export function lazyPackage<Exports>(name: string): () => Exports {
  let loaded: Exports | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as Exports;
    return loaded;
  };
}
