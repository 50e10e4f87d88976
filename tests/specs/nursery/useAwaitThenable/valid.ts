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
