import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { ancestry, childPath, isWithin, statOf } from "../../files/paths.js";
import { SourceReader } from "../../files/source-reader.js";
import { ConfigurationError } from "../../problem.js";
import type { Layer } from "../layer.js";
import type { LayerReader } from "./read-layer.js";

const BIOME_NAMES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
const ECOTONE_NAMES = ["ecotone.json", "ecotone.jsonc"];

export interface RootConfiguration {
  /** The project's directory, which globs start from. */
  readonly root: string;
  readonly layers: readonly Layer[];
}

/** The configuration that `configPath` names, or else the one that governs `cwd`. */
export function findRoot(
  cwd: string,
  reader: LayerReader,
  configPath = process.env.BIOME_CONFIG_PATH,
): Promise<RootConfiguration> {
  return configPath ? readNamedRoot(cwd, configPath, reader) : discoverRoot(cwd, reader);
}

/** The closest root configuration at or above `cwd`, else the user's own, else none. */
async function discoverRoot(cwd: string, reader: LayerReader): Promise<RootConfiguration> {
  let outermost: RootConfiguration | undefined;
  for (const directory of ancestry(cwd)) {
    const layers = await readDirectory(directory, reader);
    if (layers.length > 0) outermost = { root: directory, layers };
    if (outermost && isRoot(layers)) return outermost;
  }
  // A package that was checked out without the root above it still means its own settings.
  return outermost ?? { root: cwd, layers: await readDirectory(userDirectory(), reader) };
}

/** The configuration at `configPath`, a file or a directory. */
async function readNamedRoot(cwd: string, configPath: string, reader: LayerReader): Promise<RootConfiguration> {
  const path = resolve(cwd, configPath);
  const isDirectory = statOf(path)?.isDirectory() ?? false;
  const directory = isDirectory ? path : dirname(path);
  const root = isWithin(directory, cwd) ? directory : cwd;
  if (!isDirectory) {
    const isBiomeFile = BIOME_NAMES.some((name) => path === childPath(directory, name));
    const companion = isBiomeFile ? await readFirst(directory, ECOTONE_NAMES, reader) : [];
    return { root, layers: [await reader.read(path), ...companion] };
  }
  const layers = await readDirectory(path, reader);
  if (isRoot(layers)) return { root, layers };
  const message = `This directory holds no ${layers.length > 0 ? "root " : ""}configuration.`;
  const help = "Name the directory of the project's `biome.json`, or a file.";
  throw new ConfigurationError([{ category: "configuration", severity: "error", message, help, path }]);
}

/** A directory's Biome file and the Ecotone file on top of it. Either may be missing. */
export async function readDirectory(directory: string, reader: LayerReader): Promise<Layer[]> {
  return [...(await readFirst(directory, BIOME_NAMES, reader)), ...(await readFirst(directory, ECOTONE_NAMES, reader))];
}

export function isRoot(layers: readonly Layer[]): boolean {
  return layers.length > 0 && !extendsRoot(layers) && layers.every(({ configuration }) => configuration.root !== false);
}

export function extendsRoot(layers: readonly Layer[]): boolean {
  return layers.some(({ configuration }) => configuration.extends === "//");
}

export function isConfigurationName(name: string): boolean {
  return BIOME_NAMES.includes(name) || ECOTONE_NAMES.includes(name);
}

/** The files that configure `directory`, where they exist. */
export function configurationFilesIn(directory: string): Record<"biome" | "ecotone", string | undefined> {
  const sources = new SourceReader();
  return { biome: findFirst(directory, BIOME_NAMES, sources), ecotone: findFirst(directory, ECOTONE_NAMES, sources) };
}

function findFirst(directory: string, names: readonly string[], sources: SourceReader): string | undefined {
  return names.map((name) => childPath(directory, name)).find((path) => sources.exists(path));
}

async function readFirst(directory: string, names: readonly string[], reader: LayerReader): Promise<Layer[]> {
  const path = findFirst(directory, names, reader.sources);
  return path ? [await reader.read(path)] : [];
}

function userDirectory(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === "win32" && APPDATA) return join(APPDATA, "biome", "config");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "biome");
  return join(XDG_CONFIG_HOME || join(homedir(), ".config"), "biome");
}
