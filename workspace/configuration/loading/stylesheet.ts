import { resolve } from "node:path";
import type { SourceReader } from "../../files/source-reader.js";
import { ConfigurationError } from "../../problem.js";
import { type Layer, locate } from "../layer.js";

/**
 * Makes the `tailwind.stylesheet` that counts absolute, so that a nested configuration inherits the same file. As in
 * Biome, one in an extended file starts from the extending `directory`. A missing one is a `ConfigurationError`.
 */
export async function withStylesheetFound(
  layers: readonly Layer[],
  directory: string,
  sources: SourceReader,
): Promise<readonly Layer[]> {
  const layer = layers.findLast(({ configuration }) => configuration.tailwind?.stylesheet !== undefined);
  // A configuration without a file has no nested ones, and may be for files that are not on disk.
  if (!layer?.file) return layers;
  const { tailwind } = layer.configuration;
  const stylesheet = resolve(directory, String(tailwind?.stylesheet));
  if (!sources.exists(stylesheet)) {
    const message = `The style sheet \`${tailwind?.stylesheet}\` cannot be found.`;
    const help = `There is no file at ${stylesheet}.`;
    throw new ConfigurationError(await locate(layer, [{ at: ["tailwind", "stylesheet"], message, help }]));
  }
  const configuration = { ...layer.configuration, tailwind: { ...tailwind, stylesheet } };
  return layers.map((each) => (each === layer ? { ...layer, configuration } : each));
}
