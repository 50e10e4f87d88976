import { withDaemon } from "./connect.js";

/** Has the daemon run the command, prints what it prints, and returns its exit code. */
export function delegate(command: string, flags: object, stdin?: Buffer): Promise<number> {
  const run = {
    cwd: process.cwd(),
    command,
    flags,
    args: process.argv.slice(2),
    env: process.env,
    isTerminal: { stdout: process.stdout.isTTY === true, stderr: process.stderr.isTTY === true },
    stdin: stdin?.toString("base64"),
  };
  return withDaemon((client) =>
    client.run(run, ([stream, data]) => process[stream].write(Buffer.from(data, "base64"))),
  );
}
