import { hash, randomUUID } from "node:crypto";
import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { causeOf, packageDirectory, tryReadText } from "../../workspace/index.js";
import { DaemonError } from "./protocol.js";

/** The files of this installation's daemon. */
export interface Address {
  readonly directory: string;
  /** The socket. On Windows, a file that holds the name of the pipe. */
  readonly socket: string;
  readonly lock: string;
  readonly log: string;
  readonly pid: string;
}

const IS_WINDOWS = process.platform === "win32";
/** A longer path would be cut short without a word. */
const MAX_SOCKET_BYTES = 103;
const ADVICE = "Set ECOTONE_DAEMON_DIR to another directory.";

/** Makes the directory, and refuses one that anybody else could enter: the daemon runs code as its user. */
export function daemonAddress(): Address {
  const directory = resolve(process.env.ECOTONE_DAEMON_DIR || defaultDirectory());
  const stem = join(directory, hash("sha1", packageDirectory()).slice(0, 12));
  const socket = `${stem}.sock`;
  if (!IS_WINDOWS && Buffer.byteLength(socket) > MAX_SOCKET_BYTES) {
    throw new DaemonError(`The path ${socket} is too long for a socket. ${ADVICE}`);
  }
  try {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new DaemonError(`The daemon's directory ${directory} cannot be made: ${causeOf(error)}. ${ADVICE}`);
  }
  const stats = lstatSync(directory);
  if (!IS_WINDOWS && (!stats.isDirectory() || stats.uid !== process.getuid?.() || (stats.mode & 0o077) !== 0)) {
    throw new DaemonError(`${directory} must be a directory of your own that only you can enter (mode 700). ${ADVICE}`);
  }
  return { directory, socket, lock: `${stem}.lock`, log: `${stem}.log`, pid: `${stem}.pid` };
}

/** What a client connects to. */
export function endpointOf({ socket }: Address): string | undefined {
  return IS_WINDOWS ? tryReadText(socket) : socket;
}

/** What a new daemon listens on. Pipes share one namespace, so each gets a name that nobody could take beforehand. */
export function newEndpoint({ socket }: Address): string {
  if (!IS_WINDOWS) return socket;
  const pipe = `\\\\.\\pipe\\ecotone-${randomUUID()}`;
  writeFileSync(socket, pipe);
  return pipe;
}

function defaultDirectory(): string {
  const { LOCALAPPDATA, XDG_RUNTIME_DIR } = process.env;
  if (IS_WINDOWS) return join(LOCALAPPDATA || homedir(), "ecotone");
  return XDG_RUNTIME_DIR ? join(XDG_RUNTIME_DIR, "ecotone") : join(tmpdir(), `ecotone-${process.getuid?.()}`);
}
