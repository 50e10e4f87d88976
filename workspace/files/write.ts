import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  existsSync,
  ftruncateSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { type DecodedText, encodeText } from "./decode.js";

/** Why a folder may refuse a new file, or a rename onto one that is mounted or someone else's. */
const REFUSALS = new Set(["EACCES", "EPERM", "EROFS", "EBUSY"]);

/**
 * Replaces the text of a file that was read as `original`, in the same encoding, unless it has changed since. The file
 * is overwritten in place where a new one cannot take its place: it has hard links, or its folder is read-only.
 */
export function rewriteText(path: string, original: DecodedText, text: string): void {
  const [content, expected] = [encodeText({ ...original, text }), encodeText(original)];
  try {
    if (statSync(path).nlink === 1) {
      writeAtomically(path, content, expected);
      return;
    }
  } catch (error) {
    if (!REFUSALS.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
  overwrite(path, content, expected);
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
    if (expected && !readFileSync(target).equals(expected)) throw changedMeanwhile();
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

/** If the write fails, as on a full disk, the old content is put back. It needs no room that it did not have. */
function overwrite(path: string, content: Uint8Array, expected: Uint8Array): void {
  const descriptor = openSync(path, "r+");
  try {
    const current = readFileSync(descriptor);
    // The same run may have fixed it under another of its names.
    if (current.equals(content)) return;
    if (!current.equals(expected)) throw changedMeanwhile();
    try {
      fill(descriptor, content);
    } catch (error) {
      fill(descriptor, expected);
      throw error;
    }
  } finally {
    closeSync(descriptor);
  }
}

function fill(descriptor: number, content: Uint8Array): void {
  for (let done = 0; done < content.length; ) done += writeSync(descriptor, content, done, content.length - done, done);
  ftruncateSync(descriptor, content.length);
}

function changedMeanwhile(): Error {
  return new Error("It changed on disk in the meantime.");
}
