import { createRequire } from "node:module";

/** Something built from a package on first use. Rules are loaded at start-up, long before they meet a file. */
export function fromPackage<Exports, Value>(specifier: string, build: (exports: Exports) => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build(createRequire(import.meta.url)(specifier));
    return value;
  };
}
