/** The global function that switchable code calls with a mutant's ID, to learn whether that one is on. */
export const SWITCH = "isMutantOn";

/** A fault may make a loop endless. No spec passes nearly this many switches. */
const MOST_PASSES = 1_000_000;

let active: number | undefined;
let reached = new Set<number>();
let passes = 0;

Reflect.set(globalThis, SWITCH, (id: number): boolean => {
  if (++passes > MOST_PASSES) throw new Error("This run does not end.");
  reached.add(id);
  return id === active;
});

/** Runs `work` with one mutant on, or none, and tells whose switches it passed. */
export async function withMutant<Result>(
  id: number | undefined,
  work: () => Promise<Result>,
): Promise<{ result: Result; reached: ReadonlySet<number> }> {
  active = id;
  reached = new Set();
  passes = 0;
  return { result: await work(), reached };
}
