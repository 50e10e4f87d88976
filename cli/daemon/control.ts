import { plural } from "../../report/terminal.js";
import { daemonAddress } from "../../server/daemon/address.js";
import { ownArguments, withDaemon, withRunningDaemon } from "../../server/daemon/connect.js";
import { serveDaemon } from "../../server/daemon/daemon.js";
import { BUILD } from "../../workspace/installation.js";
import { UsageError } from "../usage-error.js";

const DEFAULT_IDLE_SECONDS = 30 * 60;
const NOT_RUNNING = "The daemon is not running.";

export async function start(idleSeconds: number | undefined): Promise<void> {
  if (idleSeconds === 0) throw new UsageError("--idle-timeout must be at least 1.");
  await withDaemon(async (client, isNew) => {
    print(`The daemon ${isNew ? "has started" : "was already running"} (process ${(await client.status()).pid}).`);
  }, idleSeconds);
}

export async function stop(): Promise<void> {
  print((await withRunningDaemon((client) => client.stop())) ? "The daemon has stopped." : NOT_RUNNING);
}

export async function status(): Promise<void> {
  const isRunning = await withRunningDaemon(async (client) => {
    const { version, build, pid, uptimeSeconds, runs, directories } = await client.status();
    const { socket, log } = daemonAddress();
    print(`The daemon is running (process ${pid}), with ${plural(runs, "run")} under way.`);
    print(`  Version  ${version}${build === BUILD ? "" : " (another build, which the next run replaces)"}`);
    print(`  Uptime   ${plural(uptimeSeconds, "second")}\n  Socket   ${socket}\n  Log      ${log}`);
    for (const directory of directories) print(`  Warm     ${directory}`);
  });
  if (isRunning) return;
  print(NOT_RUNNING);
  process.exitCode = 1;
}

export function serve(idleSeconds = DEFAULT_IDLE_SECONDS): Promise<void> {
  return serveDaemon({ address: daemonAddress(), idleSeconds, runnerArguments: ownArguments("__runner") });
}

function print(line: string): void {
  process.stdout.write(`${line}\n`);
}
