// should not generate diagnostics
export async function close<T>(maybe: PromiseLike<1> | 1, anything: T, chunks: AsyncIterable<string>) {
  await maybe;
  await anything;
  await JSON.parse("1");
  for await (const chunk of chunks) {}
}
export async function iterate(sizes: number[], untyped: any) {
  for (const size of sizes) {}
  for await (const item of untyped) {}
}
export async function gather(maybe: Promise<1> | undefined, jobs: Set<Promise<1>>, file: AsyncDisposable, lock: Disposable) {
  await using open = file;
  using held = lock;
  await Promise.all([maybe, , ...jobs]);
  await Promise.any(jobs);
  await Promise.all(Promise.resolve(1));
  ({ all(sizes: number[]) {} }).all([1]);
}
