import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { type DecodedText, encodeText } from "./decode.js";

/** Replaces the text of a file that was read as `original`, in the same encoding, unless it has changed since. */
export function rewriteText(path: string, original: DecodedText, text: string): void {
  writeAtomically(path, encodeText({ ...original, text }), encodeText(original));
}

/** At every moment, the file holds either all of its old content or all of the new. It keeps its mode and symlinks. */
export function writeAtomically(path: string, content: Uint8Array | string, expected?: Uint8Array): void {
  const exists = expected !== undefined || existsSync(path);
  const target = exists ? realpathSync(path) : path;
  if (exists) accessSync(target, constants.W_OK);

  const temporary = join(dirname(target), `.ecotone-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: "wx", mode: exists ? 0o600 : 0o666 });
    if (exists) copyOwnership(statSync(target), temporary);
    if (expected && !readFileSync(target).equals(expected)) throw new Error("It changed on disk in the meantime.");
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function copyOwnership({ uid, gid, mode }: Stats, path: string): void {
  try {
    chownSync(path, uid, gid);
  } catch {
    // Only a privileged process may give a file away.
  }
  chmodSync(path, mode & 0o7777);
}
