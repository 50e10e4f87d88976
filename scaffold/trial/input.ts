import { resolve } from "node:path";
import type { Source } from "../../analyzer/host.js";
import { ProjectHost } from "../../analyzer/project-host.js";
import { readText, tryReadText } from "../../workspace/index.js";
import { AuthoringError, messageOf } from "../authoring-error.js";

/** A file as a source, with the default configuration and the real files around it. */
export function sourceFromFile(path: string): Source {
  try {
    return sourceFromText(path, readText(path).text);
  } catch (error) {
    throw new AuthoringError(`Cannot read ${path}: ${messageOf(error)}`);
  }
}

export function sourceFromText(path: string, text: string): Source {
  return { path: resolve(path), text, configuration: {}, host: new ProjectHost(process.cwd(), tryReadText) };
}
