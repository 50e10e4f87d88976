import { dirname } from "node:path";
import { filesOfPlugin } from "../../../bridges/biome/plugin-files.js";
import type { PluginUse } from "../../configuration/loading/plugins.js";
import { ancestry, childPath } from "../../files/paths.js";
import { tryReadText } from "../../files/read.js";
import type { Dependency } from "../../result.js";
import { hasNeighbours, type Piece } from "./piece.js";

/**
 * Gives what Biome's answer for a piece rests on besides its text and settings, or `undefined` when a rule looks into
 * other source files, since Biome does not say which.
 */
export function relianceOfBiome(
  dependencyOn: (path: string) => Dependency,
): (piece: Piece) => Dependency[] | undefined {
  const pluginFiles = new Map<PluginUse, string[]>();
  const filesOf = (use: PluginUse): string[] => {
    const files = pluginFiles.get(use) ?? filesOfPlugin(use.specifier, use.directory, tryReadText);
    pluginFiles.set(use, files);
    return files;
  };
  return (piece) => {
    if (hasNeighbours(piece)) return undefined;
    const { path, biome, steps } = piece;
    const names = [...(steps.formats ? [".editorconfig"] : []), ...(steps.rules ? ["package.json"] : [])];
    const around = ancestry(dirname(path)).flatMap((directory) => names.map((name) => childPath(directory, name)));
    return [
      ...around,
      childPath(biome.project.cwd, ".editorconfig"),
      ...(steps.rules ? biome.plugins.flatMap(filesOf) : []),
    ].map(dependencyOn);
  };
}
