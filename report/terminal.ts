import { fstatSync } from "node:fs";
import { relative, sep } from "node:path";

/** `ecotone lint | head` is not a failure. The run still finishes its writes, and keeps its exit code. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
  }
}

/**
 * Each stream queues what a full pipe does not take. Under `2>&1 |` the two queues would drain into each other, and the
 * closing lines would land in the middle of a diagnostic.
 */
export function keepSharedPipeInOrder(): void {
  // Windows writes to a pipe at once, and does not tell pipes apart.
  if (process.platform === "win32") return;
  const output = fstatSync(1, { bigint: true });
  if (!output.isFIFO() && !output.isSocket()) return;
  const errors = fstatSync(2, { bigint: true });
  const isShared = output.ino !== 0n && output.ino === errors.ino && output.dev === errors.dev;
  if (isShared) process.stderr.write = process.stdout.write.bind(process.stdout);
}

/** Whether to colour what goes to `stream`. `--colors` wins over the environment. */
export function hasColors(stream: NodeJS.WriteStream, flag: string | undefined = colorsFlag()): boolean {
  if (flag !== undefined) return flag === "force";
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0";
  return stream.isTTY === true && TERM !== "dumb";
}

/** Read from the raw arguments, so that it also governs the report of arguments that do not parse. */
function colorsFlag(): string | undefined {
  return /(?:^| )--colors[= ](off|force)\b/.exec(process.argv.join(" "))?.[1];
}

/** A path as reports show it: from the working directory, with forward slashes. */
export function displayPath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, "/") || ".";
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}
