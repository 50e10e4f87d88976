import { readFileSync } from "node:fs";
import { ConfigurationError } from "../problem.js";
import { decodeText } from "./decode.js";
import { causeOf, statOf } from "./paths.js";

/** Reads the files that decide a project's settings, and remembers each one that was asked for. */
export class SourceReader {
  readonly paths: Set<string>;

  constructor(paths: Set<string> = new Set()) {
    this.paths = paths;
  }

  exists(path: string): boolean {
    this.paths.add(path);
    return statOf(path)?.isFile() ?? false;
  }

  /** Throws a `ConfigurationError` when the file cannot be read as text. */
  read(path: string, decode = (bytes: Buffer): string => decodeText(bytes).text): string {
    this.paths.add(path);
    try {
      return decode(readFileSync(path));
    } catch (error) {
      const message = `This file cannot be read: ${causeOf(error)}.`;
      throw new ConfigurationError([{ category: "configuration", severity: "error", message, path }]);
    }
  }

  readIfExists(path: string): string | undefined {
    return this.exists(path) ? this.read(path) : undefined;
  }

  /** For a file that Git reads as bytes. A byte that is not UTF-8 spoils only the line that holds it. */
  readLeniently(path: string): string | undefined {
    return this.exists(path) ? this.read(path, decodeLeniently) : undefined;
  }
}

function decodeLeniently(bytes: Buffer): string {
  try {
    return decodeText(bytes).text;
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
