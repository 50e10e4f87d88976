import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { type Manifest, parseManifest } from "../../analyzer/manifest.js";
import { type DecodedText, decodeText } from "./decode.js";

export class FileTooLargeError extends Error {
  constructor(size: number, maxSize: number) {
    super(`The file has ${size} bytes, and the limit is ${maxSize}.`);
  }
}

/** Throws what the file system throws, `FileTooLargeError` or `InvalidTextError`. */
export function readText(path: string, maxSize = Number.POSITIVE_INFINITY): DecodedText {
  // Opening a named pipe would otherwise wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error("It is not a regular file.");
    if (stats.size > maxSize) throw new FileTooLargeError(stats.size, maxSize);
    return decodeText(readAll(descriptor, stats.size));
  } finally {
    closeSync(descriptor);
  }
}

/** A file's text, or `undefined` when it is missing, unreadable or not text. */
export function tryReadText(path: string): string | undefined {
  try {
    return readText(path).text;
  } catch {
    return undefined;
  }
}

/** The package.json in `directory`, unless there is none or it is not valid. */
export function readManifest(directory: string): Manifest | undefined {
  return parseManifest(tryReadText(join(directory, "package.json")));
}

const scratch = Buffer.allocUnsafeSlow(1024 * 1024);

/** Into one buffer for nearly all files, valid until the next call. */
function readAll(descriptor: number, expectedSize: number): Buffer {
  const size = expectedSize < scratch.length ? readSync(descriptor, scratch, 0, scratch.length, 0) : -1;
  return size === expectedSize ? scratch.subarray(0, size) : readFileSync(descriptor);
}
