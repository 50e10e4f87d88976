import { closeSync, constants, fstatSync, openSync, readFileSync } from "node:fs";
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
    return decodeText(readFileSync(descriptor));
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
