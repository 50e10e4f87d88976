import { basename, dirname } from "node:path";
import type { Configuration } from "../../../schema/configuration.js";
import { SourceReader } from "../../files/source-reader.js";
import { ConfigurationError } from "../../problem.js";
import { type Layer, locate, type Origin, withoutNulls } from "../layer.js";
import { shapeMistakes } from "../validation/shape.js";
import { withoutFormerOptions } from "./former-options.js";
import { addLevelsAsOldBiomeDoes } from "./missing-levels.js";
import { parseJson } from "./parse-json.js";

export class LayerReader {
  readonly sources: SourceReader;
  readonly #select: (value: unknown) => unknown;

  /** `select` picks the part of each file that counts. Mistakes in the rest go unnoticed. */
  constructor(sources = new SourceReader(), select = (value: unknown): unknown => value) {
    this.sources = sources;
    this.#select = select;
  }

  /** Throws a `ConfigurationError`. */
  async read(path: string): Promise<Layer> {
    const text = this.sources.read(path);
    try {
      const origin = { name: path, directory: dirname(path), file: { path, text } };
      return await toLayer(this.#select(await parseJson(path, text, !path.endsWith(".json"))), origin);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const message = "This file is nested too deeply to be a configuration.";
      throw new ConfigurationError([{ category: "parse", severity: "error", message, path }]);
    }
  }
}

/** Throws a `ConfigurationError` unless `value` has a configuration's shape. */
export async function toLayer(value: unknown, origin: Origin): Promise<Layer> {
  const configuration = withoutNulls(value, "options");
  let mistakes = await shapeMistakes(configuration);
  if (mistakes.length > 0 && addLevelsAsOldBiomeDoes(configuration, origin))
    mistakes = await shapeMistakes(configuration);
  if (mistakes.length > 0) throw new ConfigurationError(await locate(origin, mistakes));
  const isHiddenFromBiome = !origin.file || /^ecotone\.jsonc?$/.test(basename(origin.file.path));
  const written = configuration as Configuration;
  return withoutFormerOptions({ ...origin, configuration: written, written, isHiddenFromBiome });
}
