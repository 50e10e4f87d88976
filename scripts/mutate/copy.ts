import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Layout } from "../../scaffold/project/layout.js";
import { type Mutant, withSwitches } from "./mutants.js";

export interface SwitchableCopy {
  readonly root: string;
  readonly mutants: readonly Mutant[];
  /** Where a file of the checkout is in the copy. */
  readonly pathOf: (original: string) => string;
}

/** Copies the rules, with switches in `sources`. The copy is inside the checkout, so that it finds its packages. */
export function writeSwitchableCopy(layout: Layout, sources: readonly string[]): SwitchableCopy {
  const cache = join(layout.root, ".cache");
  mkdirSync(cache, { recursive: true });
  const root = mkdtempSync(join(cache, "mutants-"));
  const pathOf = (original: string): string => join(root, relative(layout.root, original));
  for (const folder of [layout.rules, layout.options]) cpSync(folder, pathOf(folder), { recursive: true });

  const mutants: Mutant[] = [];
  for (const path of sources) {
    const switchable = withSwitches(path, readFileSync(path, "utf8"), mutants.length);
    writeFileSync(pathOf(path), switchable.text);
    mutants.push(...switchable.mutants);
  }
  return { root, mutants, pathOf };
}
