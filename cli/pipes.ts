import { fstatSync } from "node:fs";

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
