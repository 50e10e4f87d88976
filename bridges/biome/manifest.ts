import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "jsonc-parser";
import { resolveFrom } from "./installation.js";

const NAMES = ["biome-manifest.json", "biome-manifest.jsonc"];
const PACKAGE_SPECIFIER = /^((?:@[^/]+\/)?[^./\\][^/]*)(?:\/(.*))?$/;

/** The manifest in which a folder or a package lists its plugins and configurations for Biome. */
export function findManifest(specifier: string, from: string): string | undefined {
  const local = resolve(from, specifier);
  const directories = [local, packageDirectoryOf(specifier, from) ?? []].flat();
  const candidates = directories.flatMap((directory) => NAMES.map((name) => join(directory, name)));
  return [...(NAMES.some((name) => local.endsWith(name)) ? [local] : []), ...candidates].find(existsSync);
}

/** The file that `package/configs/name` stands for. A manifest may pass on a configuration of another package. */
export function findConfiguration(specifier: string, from: string, seen: readonly string[] = []): string | undefined {
  const name = /^configs\/([^/]+)$/.exec(PACKAGE_SPECIFIER.exec(specifier)?.[2] ?? "")?.[1];
  const manifest = name && findManifest(specifier, from);
  if (!name || !manifest || seen.includes(manifest)) return undefined;
  const { configs } = Object(parse(readFileSync(manifest, "utf8")));
  for (const entry of Array.isArray(configs) ? configs : []) {
    if (typeof entry === "string" && entry.endsWith(`/configs/${name}`)) {
      return findConfiguration(entry, dirname(manifest), [...seen, manifest]);
    }
    const path = Object(entry)[name];
    if (typeof path === "string") return [resolve(dirname(manifest), path)].find(existsSync);
  }
  return undefined;
}

/** Where the package that `specifier` starts with is installed, whatever it exports. */
export function packageDirectoryOf(specifier: string, from: string): string | undefined {
  const name = PACKAGE_SPECIFIER.exec(specifier)?.[1];
  if (name === undefined) return undefined;
  for (let directory = from; ; directory = dirname(directory)) {
    const candidate = join(directory, "node_modules", name);
    if (existsSync(join(candidate, "package.json"))) return realpathSync(candidate);
    if (dirname(directory) === directory) break;
  }
  const manifest = process.versions.pnp && resolveFrom(from, `${name}/package.json`);
  return manifest ? dirname(manifest) : undefined;
}
