import { groupBy } from "../../analyzer/grouping.js";
import { portablePath } from "../../scaffold/project/folders.js";
import { KINDS, type Mutant } from "./mutants.js";
import type { Survivor } from "./trials.js";

const LONGEST_CODE = 100;

export function printSurvivors(survivors: readonly Survivor[], root: string): void {
  for (const [path, members] of groupBy(survivors, ({ path }) => path)) {
    console.log(portablePath(root, path));
    for (const { line, kind, isReached, code } of members) {
      const shown = code.replace(/\s+/g, " ").slice(0, LONGEST_CODE);
      console.log(`  ${line}: ${kind}${isReached ? "" : ", never reached"}: ${shown}`);
    }
  }
}

export function printTotals(mutants: readonly Mutant[], survivors: readonly Survivor[]): void {
  const row = (title: string, counts: (mutant: Mutant) => boolean): string => {
    const [survived = 0, made = 0] = [survivors, mutants].map((list) => list.filter(counts).length);
    return `${title.padEnd(22)}${survived} of ${made} survive (${((100 * survived) / (made || 1)).toFixed(1)}%)`;
  };
  const rows = KINDS.map((kind) => row(kind, (mutant) => mutant.kind === kind));
  console.log(["", ...rows, row("all", () => true)].join("\n"));
}
