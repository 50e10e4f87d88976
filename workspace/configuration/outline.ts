import { resolve } from "node:path";
import { ancestry, isWithin } from "../files/paths.js";
import { isRecord, type Layer } from "./layer.js";
import { findRoot, readDirectory } from "./loading/discover.js";
import { withExtended } from "./loading/extends.js";
import { type PluginListing, pluginsListedIn } from "./loading/plugins.js";
import { LayerReader } from "./loading/read-layer.js";

/** What the configuration around a directory is made of. */
export interface Outline {
  /** Absent when the project has no configuration of its own. */
  readonly root: string | undefined;
  /** Whether the root configuration, or one that it extends, has `files.includes`. */
  readonly limitsFiles: boolean;
  /** Those of the root, and of the nested configurations on the way down to the directory. */
  readonly plugins: readonly PluginListing[];
}

/**
 * Finds the configuration as `openProject` does, but loads no plugin and checks no other setting, so it works while
 * rules are being written. Throws a `ConfigurationError`.
 */
export async function outlineAt(directory: string): Promise<Outline> {
  const cwd = resolve(directory);
  const reader = new LayerReader(undefined, outlineOf);
  const { root, layers } = await findRoot(cwd, reader);
  const rootLayers = await withExtended(layers, root, reader);
  const plugins = rootLayers.flatMap((layer) => pluginsListedIn(layer, root));
  for (const nested of ancestry(cwd).filter((each) => each !== root && isWithin(root, each))) {
    const own = await withExtended(await readDirectory(nested, reader), nested, reader);
    plugins.push(...own.flatMap((layer) => pluginsListedIn(layer, nested)));
  }
  const isOwn = ({ directory }: Layer): boolean => isWithin(root, directory);
  return {
    root: layers.some(isOwn) ? root : undefined,
    limitsFiles: rootLayers.some(({ configuration }) => configuration.files?.includes),
    plugins,
  };
}

function outlineOf(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const { root, extends: bases, plugins, files, overrides } = value;
  return {
    root,
    extends: bases,
    plugins,
    files: { includes: Object(files).includes },
    overrides: Array.isArray(overrides) ? overrides.map((each) => ({ plugins: Object(each).plugins })) : undefined,
  };
}
