import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import type { Server } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { statOf, tryReadText } from "../../workspace/index.js";
import { type Address, newEndpoint } from "./address.js";
import { openSocket } from "./client.js";

/** The lock is held for a moment, so one this old belongs to a process that died. */
const STALE_LOCK_MILLISECONDS = 5000;

/** Listens at the address, in place of a dead daemon if there was one. False when a live one is there. */
export async function listen(server: Server, address: Address): Promise<boolean> {
  await acquire(address.lock);
  try {
    const rival = await openSocket(address);
    rival?.destroy();
    if (rival) return false;
    rmSync(address.socket, { force: true });
    writeFileSync(address.pid, String(process.pid));
    await new Promise<void>((resolve, reject) =>
      server.once("error", reject).listen({ path: newEndpoint(address) }, resolve),
    );
    chmodSync(address.socket, 0o600);
    return true;
  } finally {
    rmSync(address.lock, { recursive: true, force: true });
  }
}

/** Removes the socket, unless it has become a successor's. */
export function vacate({ socket, pid }: Address): void {
  if (tryReadText(pid) !== String(process.pid)) return;
  for (const path of [pid, socket]) rmSync(path, { force: true });
}

/** Of several daemons that start at once, none may take another's new socket for a stale one. */
async function acquire(lock: string): Promise<void> {
  for (;;) {
    try {
      mkdirSync(lock);
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
    const age = Date.now() - (statOf(lock)?.mtimeMs ?? Date.now());
    if (Math.abs(age) > STALE_LOCK_MILLISECONDS) rmSync(lock, { recursive: true, force: true });
    await sleep(10);
  }
}
