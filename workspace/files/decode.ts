import { isAscii, isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** A file's text, and what it takes to write it back in the same form. */
export interface DecodedText {
  /** Without the byte order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasBom: boolean;
}

/** Bytes that are not text in an encoding that can be written back without loss. */
export class InvalidTextError extends Error {}

const BOM = "\ufeff";
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Reads UTF-8, or UTF-16 with a byte order mark. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const head = buffer.toString("hex", 0, 4);
  if (head === "fffe0000" || head === "0000feff") throw new InvalidTextError("The file is encoded in UTF-32.");
  if (head.startsWith("fffe")) return decodeUtf16(buffer, "utf-16le");
  if (head.startsWith("feff")) return decodeUtf16(buffer, "utf-16be");

  if (looksLikeUtf16(buffer)) {
    throw new InvalidTextError("The file is full of NUL bytes: it is binary, or UTF-16 without a byte order mark.");
  }
  if (isAscii(buffer)) return { text: buffer.toString("latin1"), encoding: "utf-8", hasBom: false };
  if (!isUtf8(buffer)) throw new InvalidTextError(describeInvalidUtf8(buffer));
  const hasBom = head.startsWith("efbbbf");
  return { text: buffer.toString("utf8", hasBom ? 3 : 0), encoding: "utf-8", hasBom };
}

/** The inverse of `decodeText`. */
export function encodeText({ text, encoding, hasBom }: DecodedText): Buffer {
  const buffer = Buffer.from(hasBom ? BOM + text : text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? buffer.swap16() : buffer;
}

function decodeUtf16(buffer: Buffer, encoding: Encoding): DecodedText {
  if (buffer.length % 2 !== 0) throw new InvalidTextError("The file is not valid UTF-16: it ends in half a character.");
  const text = (encoding === "utf-16be" ? Buffer.from(buffer).swap16() : buffer).toString("utf16le", 2);
  if (LONE_SURROGATE.test(text)) throw new InvalidTextError("The file is not valid UTF-16: it has a lone surrogate.");
  return { text, encoding, hasBom: true };
}

/** Source code may hold a stray NUL, but not in a third of its first bytes. */
function looksLikeUtf16(buffer: Buffer): boolean {
  const start = buffer.subarray(0, 256);
  return start.includes(0) && start.filter((byte) => byte === 0).length * 3 >= start.length;
}

function describeInvalidUtf8(buffer: Buffer): string {
  const lines = buffer.toString("latin1").split("\n");
  const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
  return `The file is not valid UTF-8 at line ${line}: it is binary, or in another encoding such as Windows-1252.`;
}
