// should not generate diagnostics
declare const job: Promise<number>, chunks: AsyncIterable<string>, file: AsyncDisposable;
export function notAsync() { return 1; }
export async function empty() {}
export async function waits() { await job; }
export async function loops() { for await (const chunk of chunks) {} }
export async function disposes() { await using open = file; }
export async function returnsOne(isCached: boolean) { if (isCached) return 1; return job; }
export const short = async () => job;
export async function* yieldsOne() { yield job; }
export async function* delegates() { yield* chunks; }
export const hook = async (reply: PromiseLike<void>) => { console.log(reply); };
