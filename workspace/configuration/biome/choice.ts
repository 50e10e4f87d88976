import { findBiome, isAtLeast } from "../../../bridges/biome/installation.js";
import type { Configuration } from "../../../schema/configuration.js";
import { ancestry, childPath, isWithin } from "../../files/paths.js";
import type { Layer } from "../layer.js";
import { isRoot } from "../loading/discover.js";
import type { PluginUse } from "../loading/plugins.js";
import type { LayerReader } from "../loading/read-layer.js";
import type { Omissions } from "./omissions.js";
import { refusalOf } from "./own-keys.js";
import { type BiomeChoice, ProjectBiome } from "./project-biome.js";

/** The configuration of one directory. */
interface Place {
  readonly directory: string;
  readonly own: readonly Layer[];
  /** Those, and what they extend. */
  readonly added: readonly Layer[];
  readonly uses: readonly PluginUse[];
  readonly configuration: Configuration;
}

export interface Surroundings {
  readonly cwd: string;
  /** Whether `--config-path` chose the root configuration. */
  readonly isNamed: boolean;
  readonly reader: LayerReader;
  readonly omissions: Omissions;
}

/**
 * A nested configuration goes with the choice of its root, unless it switches Biome off or has keys that Biome refuses.
 */
export async function chooseBiome(
  place: Place,
  surroundings: Surroundings,
  ofRoot?: BiomeChoice,
): Promise<BiomeChoice> {
  if (place.configuration.biome?.enabled === false) return "switchedOff";
  const biome = ofRoot && !isRoot(place.own) ? ofRoot : installedBiome(place, surroundings);
  if (typeof biome === "string") return biome;
  const refusals = (await Promise.all(place.added.map((layer) => refusalOf(layer, place.uses)))).flat();
  surroundings.omissions.ignoredSettings.push(...refusals);
  return refusals.length > 0 ? "refused" : biome;
}

/** The one that `npx biome` would start in the working directory, or else in the root. */
function installedBiome(
  { directory: root, own, added, configuration }: Place,
  surroundings: Surroundings,
): BiomeChoice {
  const exists = (path: string): boolean => surroundings.reader.sources.exists(path);
  const upwards = ancestry(isWithin(root, surroundings.cwd) ? surroundings.cwd : root);
  const installation = findBiome(upwards, exists);
  if (!installation) return "notInstalled";
  // A package whose version cannot be read is damaged, which running it will show.
  if (installation.version && !isAtLeast(installation, "2.0")) return "tooOld";

  const file = own.find(({ isHiddenFromBiome }) => !isHiddenFromBiome)?.file?.path;
  const configPath = file && (surroundings.isNamed || !isWithin(root, file)) ? file : undefined;
  // Where Biome starts matters only for an .editorconfig, and runs that start in the root share their cache.
  const cwd = upwards.slice(0, upwards.indexOf(root)).find((each) => exists(childPath(each, ".editorconfig"))) ?? root;
  return new ProjectBiome({ installation, root, cwd, configPath, timeout: configuration.biome?.timeout }, added);
}
