import { buffer } from "node:stream/consumers";
import { delegate } from "../../server/daemon/delegate.js";
import type { Plan } from "./plan.js";

export async function runInDaemon({ command, flags, report }: Plan): Promise<number> {
  const stdin = flags["stdin-file-path"] === undefined ? undefined : await buffer(process.stdin);
  // JSON has no infinity.
  return delegate(command, { ...flags, "max-diagnostics": Math.min(report.limit, Number.MAX_SAFE_INTEGER) }, stdin);
}
