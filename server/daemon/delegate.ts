import { buffer } from "node:stream/consumers";
import type { Plan } from "../../cli/run/plan.js";
import { withDaemon } from "./connect.js";

/** Has the daemon run the command, prints what it prints, and returns its exit code. */
export async function useServer({ command, flags, limit }: Plan): Promise<number> {
  const stdin = flags["stdin-file-path"] === undefined ? undefined : await buffer(process.stdin);
  const run = {
    cwd: process.cwd(),
    command,
    // JSON has no infinity.
    flags: { ...flags, "max-diagnostics": Math.min(limit, Number.MAX_SAFE_INTEGER) },
    args: process.argv.slice(2),
    env: process.env,
    isTerminal: { stdout: process.stdout.isTTY === true, stderr: process.stderr.isTTY === true },
    stdin: stdin?.toString("base64"),
  };
  return withDaemon((client) =>
    client.run(run, ([stream, data]) => process[stream].write(Buffer.from(data, "base64"))),
  );
}
