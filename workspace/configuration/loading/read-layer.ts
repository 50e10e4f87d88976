import { dirname } from "node:path";
import type { Configuration } from "../../../schema/configuration.js";
import type { SourceReader } from "../../files/source-reader.js";
import { ConfigurationError } from "../../problem.js";
import { type Layer, locate, type Origin, withoutNulls } from "../layer.js";
import { shapeMistakes } from "../validation/shape.js";
import { parseJson } from "./parse-json.js";

export async function readLayer(path: string, reader: SourceReader): Promise<Layer> {
  const text = reader.read(path);
  try {
    return await toLayer(await parseJson(path, text), { name: path, directory: dirname(path), file: { path, text } });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = "This file is nested too deeply to be a configuration.";
    throw new ConfigurationError([{ category: "parse", severity: "error", message, path }]);
  }
}

/** Throws a `ConfigurationError` unless `value` has a configuration's shape. */
export async function toLayer(value: unknown, origin: Origin): Promise<Layer> {
  const configuration = withoutNulls(value, "options");
  const mistakes = await shapeMistakes(configuration);
  if (mistakes.length > 0) throw new ConfigurationError(await locate(origin, mistakes));
  return { ...origin, configuration: configuration as Configuration };
}
