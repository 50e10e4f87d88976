import { resolve } from "node:path";
import type { SourceReader } from "../../files/source-reader.js";
import type { Problem } from "../../problem.js";
import { type Layer, locate } from "../layer.js";

/**
 * Makes the `tailwind.stylesheet` that counts absolute, so that a nested configuration inherits the same file. As in
 * Biome, one in an extended file starts from the extending `directory`.
 * `notices` hears of a missing one, which is no error since Ecotone has always loaded such a configuration.
 */
export async function withStylesheetFound(
  layers: readonly Layer[],
  directory: string,
  sources: SourceReader,
  notices: Problem[],
): Promise<readonly Layer[]> {
  const layer = layers.findLast(({ configuration }) => configuration.tailwind?.stylesheet !== undefined);
  // A configuration without a file has no nested ones, and may be for files that are not on disk.
  if (!layer?.file) return layers;
  const { tailwind } = layer.configuration;
  const stylesheet = resolve(directory, String(tailwind?.stylesheet));
  if (!sources.exists(stylesheet)) {
    const message = `The style sheet \`${tailwind?.stylesheet}\` cannot be found.`;
    const help = `There is no file at ${stylesheet}, so only Tailwind's defaults are known.`;
    const problems = await locate(layer, [{ at: ["tailwind", "stylesheet"], message, help }]);
    notices.push(...problems.map((problem): Problem => ({ ...problem, severity: "warn" })));
  }
  const configuration = { ...layer.configuration, tailwind: { ...tailwind, stylesheet } };
  return layers.map((each) => (each === layer ? { ...layer, configuration } : each));
}
