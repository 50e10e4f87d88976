import { realpathSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { ConfigurationError } from "../../problem.js";
import { type Layer, locate } from "../layer.js";
import type { LayerReader } from "./read-layer.js";

/** Each layer, preceded by all that it extends. A package that is not found from a file is looked for from `root`. */
export async function withExtended(layers: readonly Layer[], root: string, reader: LayerReader): Promise<Layer[]> {
  const expanded: Layer[] = [];

  async function expand(layer: Layer, extenders: readonly string[]): Promise<void> {
    const chain = layer.file ? [...extenders, realpathSync(layer.file.path)] : extenders;
    const entries = layer.configuration.extends ?? [];
    for (const [index, entry] of entries === "//" ? [] : entries.entries()) {
      const fail = async (message: string, help: string): Promise<ConfigurationError> =>
        new ConfigurationError(await locate(layer, [{ at: ["extends", index], message, help }]));
      const path = await resolveEntry(entry, [layer.directory, root], reader);
      if (path === undefined) throw await fail(`\`${entry}\` cannot be found.`, adviceFor(entry));
      const cycleStart = chain.indexOf(realpathSync(path));
      if (cycleStart !== -1) {
        const cycle = [...chain.slice(cycleStart), path].map((member) => relative(root, member)).join(" → ");
        throw await fail(`These files extend each other: ${cycle}.`, "Remove one of the `extends` entries.");
      }
      await expand({ ...(await reader.read(path)), isHiddenFromBiome: layer.isHiddenFromBiome }, chain);
    }
    expanded.push(layer);
  }

  for (const layer of layers) await expand(layer, []);
  return expanded;
}

async function resolveEntry(entry: string, from: [string, string], reader: LayerReader): Promise<string | undefined> {
  const beside = resolve(from[0], entry);
  if (reader.sources.exists(beside)) return beside;
  if (isPath(entry)) return undefined;
  const { ResolverFactory } = await import("oxc-resolver");
  const resolver = new ResolverFactory({ conditionNames: ["biome", "default"], extensions: [".json", ".jsonc"] });
  const { findConfiguration } = await import("../../../bridges/biome/manifest.js");
  return from
    .map((directory) => findConfiguration(entry, directory) ?? resolver.sync(directory, entry).path)
    .find((path) => path !== undefined);
}

function adviceFor(entry: string): string {
  if (entry === "//") return 'To extend the root configuration, write `"extends": "//"` without the brackets.';
  return isPath(entry)
    ? "A relative path starts from this file's directory."
    : "Install the package, and check that it exports this file.";
}

function isPath(entry: string): boolean {
  return entry.startsWith(".") || isAbsolute(entry);
}
