// should generate diagnostics
export async function close(flush: () => Promise<void>, sizes: number[]) {
  await flush;
  await sizes.length;
  for await (const size of sizes) {}
}
export async function gather(job: Promise<number>, sizes: Set<number>, mixed: (Promise<1> | 1)[], lock: Disposable) {
  await using held = lock;
  await Promise.all([job, 1]);
  await Promise.race(sizes);
  await Promise.allSettled(mixed);
}
