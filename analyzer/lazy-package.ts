import { createRequire } from "node:module";

/** Defers loading a dependency to its first use. Rules are loaded at start-up, long before they meet a file. */
export function lazyPackage<Exports>(specifier: string): () => Exports {
  return fromPackage(specifier, (exports: Exports) => exports);
}

/** Something built from a dependency on first use. */
export function fromPackage<Exports, Value>(specifier: string, build: (exports: Exports) => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build(createRequire(import.meta.url)(specifier));
    return value;
  };
}
