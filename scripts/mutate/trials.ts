import { type Layout, specFolderOf } from "../../scaffold/project/layout.js";
import type { NamedRule } from "../../scaffold/project/named-rules.js";
import { findSpecFiles } from "../../testing/specs/discovery.js";
import { runSpec, type SpecResult } from "../../testing/specs/run-spec.js";
import type { Mutant } from "./mutants.js";
import { withMutant } from "./switchboard.js";

export interface Survivor extends Mutant {
  /** Whether any spec gets as far as its code. */
  readonly isReached: boolean;
}

/** A spec, and what it does when no fault is on. */
interface Witness {
  readonly run: () => Promise<SpecResult | undefined>;
  readonly snapshot: string | undefined;
  readonly reached: ReadonlySet<number>;
}

/** The mutants under which every spec passes with its usual snapshot. Only the specs that reach one are run for it. */
export async function survivorsOf(
  mutants: readonly Mutant[],
  rules: readonly NamedRule[],
  layout: Layout,
): Promise<Survivor[]> {
  const witnesses: Witness[] = [];
  for (const rule of rules) witnesses.push(...(await witnessesOf(rule, specFolderOf(layout, rule))));

  const survivors: Survivor[] = [];
  for (const mutant of mutants) {
    const reaching = witnesses.filter(({ reached }) => reached.has(mutant.id));
    if (!(await isNoticed(mutant, reaching))) survivors.push({ ...mutant, isReached: reaching.length > 0 });
  }
  return survivors;
}

async function witnessesOf(rule: NamedRule, folder: string): Promise<Witness[]> {
  const witnesses: Witness[] = [];
  for (const spec of findSpecFiles(folder)) {
    const run = (): Promise<SpecResult | undefined> => runSpec(rule, spec, folder);
    const { result, reached } = await withMutant(undefined, run);
    if (result?.faults[0]) throw new Error(`${spec.path} fails as it is. ${result.faults[0].message}`);
    if (result) witnesses.push({ run, snapshot: result.snapshot, reached });
  }
  return witnesses;
}

async function isNoticed({ id }: Mutant, witnesses: readonly Witness[]): Promise<boolean> {
  for (const { run, snapshot } of witnesses) {
    const { result } = await withMutant(id, run);
    if (result?.snapshot !== snapshot || result?.faults.length) return true;
  }
  return false;
}
