// should generate diagnostics
export async function close(flush: () => Promise<void>, sizes: number[]) {
  await flush;
  await sizes.length;
  for await (const size of sizes) {}
}
