import { daemonAddress } from "./address.js";
import { DaemonClient } from "./client.js";

/** What Node is given to run this command line again with `args`. */
export function ownArguments(...args: string[]): string[] {
  return [...process.execArgv, process.argv[1] as string, ...args];
}

/** Runs `work` with a daemon of this build, which is started if there is none. */
export async function withDaemon<Result>(
  work: (client: DaemonClient, isNew: boolean) => Promise<Result>,
  idleSeconds?: number,
): Promise<Result> {
  const flags = idleSeconds === undefined ? [] : [`--idle-timeout=${idleSeconds}`];
  const { client, isNew } = await DaemonClient.ensure(daemonAddress(), ownArguments("__daemon", ...flags));
  return work(client, isNew).finally(() => client.close());
}

/** Runs `work` with whatever daemon there is. False when there is none. */
export async function withRunningDaemon(work: (client: DaemonClient) => Promise<void>): Promise<boolean> {
  const client = await DaemonClient.connect(daemonAddress());
  if (client) await work(client).finally(() => client.close());
  return client !== undefined;
}
