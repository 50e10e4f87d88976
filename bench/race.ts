import { spawn } from "node:child_process";
import { once } from "node:events";
import { peakMegabytes } from "./memory.js";

/** A whole process to time. */
export interface Contestant {
  readonly name: string;
  readonly command: readonly string[];
  /** Reads from the output how much was done, in files or findings. All contestants of a race must agree. */
  workDone?(output: string): number;
  /** Runs before each round, untimed. */
  prepare?(): void;
  /** For a tool so slow that a few rounds are enough. */
  readonly rounds?: number;
}

export interface Lap {
  readonly milliseconds: number;
  /** The peaks of the process and its children, added up. Zero where there is no /proc. */
  readonly megabytes: number;
  readonly output: string;
}

/** With `NODE_EXTRA_CA_CERTS`, Node loads all its certificates before it runs any program. */
const ENVIRONMENT = { NO_COLOR: "1", NODE_EXTRA_CA_CERTS: undefined };
const ROUNDS = Number(process.env.ROUNDS ?? 7);

/** Runs the contestants in turn, after a round for warming up, and prints the first one's time as a ratio of each other's. */
export async function race(title: string, cwd: string, contestants: readonly Contestant[]): Promise<Lap[][]> {
  const laps = contestants.map((): Lap[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, contestant] of contestants.entries()) {
      if (round > (contestant.rounds ?? ROUNDS)) continue;
      contestant.prepare?.();
      const lap = await run(contestant.command, cwd);
      if (round > 0) laps[index]?.push(lap);
    }
  }
  assertSameWork(contestants, laps);

  console.log(`\n${title}`);
  for (const [index, { name }] of contestants.entries()) {
    const own = laps[index] ?? [];
    const ratio = median(own.map((lap, round) => (laps[0]?.[round]?.milliseconds ?? 0) / lap.milliseconds));
    const time = `${median(own.map((lap) => lap.milliseconds)).toFixed(0)} ms`;
    const memory = `${Math.max(...own.map((lap) => lap.megabytes)).toFixed(0)} MB`;
    console.log(
      `  ${name.padEnd(34)}${time.padStart(10)}${memory.padStart(10)}${index > 0 ? `   ratio ${ratio.toFixed(2)}` : ""}`,
    );
  }
  return laps;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

async function run([program = "", ...args]: readonly string[], cwd: string): Promise<Lap> {
  const start = performance.now();
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...ENVIRONMENT },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const chunks: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => chunks.push(chunk));
  let megabytes = 0;
  const timer = setInterval(() => {
    megabytes = Math.max(megabytes, peakMegabytes(child.pid));
  }, 25);
  await once(child, "close");
  clearInterval(timer);
  return { milliseconds: performance.now() - start, megabytes, output: Buffer.concat(chunks).toString() };
}

/** A tool that failed at once, or passed over the files, would win every race. Tools differ by a few JSON files. */
function assertSameWork(contestants: readonly Contestant[], laps: readonly Lap[][]): void {
  const amounts = contestants.flatMap(({ name, workDone }, index) =>
    workDone ? (laps[index] ?? []).map(({ output }) => ({ name, output, amount: workDone(output) })) : [],
  );
  const expected = amounts[0]?.amount ?? 1;
  const odd = amounts.find(({ amount }) => !(amount > 0 && Math.abs(amount - expected) <= expected * 0.02));
  if (odd) throw new Error(`${odd.name} did ${odd.amount} where ${expected} was expected:\n${odd.output.slice(-2000)}`);
}
