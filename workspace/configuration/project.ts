import { resolve } from "node:path";
import type { Plugin } from "../../analyzer/plugin.js";
import type { Configuration } from "../../schema/configuration.js";
import { type CollectedFiles, collectFiles } from "../files/collect.js";
import type { IgnoreFiles } from "../files/ignore-files.js";
import { absolutePath } from "../files/paths.js";
import { SourceReader } from "../files/source-reader.js";
import { ConfigurationError, type Problem } from "../problem.js";
import { Omissions } from "./biome/omissions.js";
import type { BiomeChoice } from "./biome/project-biome.js";
import { DirectoryTree } from "./directory-tree.js";
import type { FileSettings } from "./file-settings.js";
import { locate, type NamedConfiguration } from "./layer.js";
import { findRoot, isRoot, type RootConfiguration, readDirectory } from "./loading/discover.js";
import { PluginStore } from "./loading/plugins.js";
import { LayerReader, toLayer } from "./loading/read-layer.js";
import { formerNamesNotices } from "./rules/former-names-notice.js";
import { Registry } from "./rules/registry.js";
import { formerSelections, selectorProblems } from "./rules/selectors.js";
import { type Environment, openScope, type Scope } from "./scope.js";

export type { Configuration, FileSettings };

export interface ProjectOptions {
  readonly cwd: string;
  /** A file or directory to use instead of searching. Defaults to `BIOME_CONFIG_PATH`. */
  readonly configPath?: string | undefined;
  /** A configuration to use instead of any file, nested ones included. */
  readonly inline?: object | undefined;
  /** The command line's settings, in biome.json's shape. They apply last, above the overrides. */
  readonly flags?: object | undefined;
  readonly only?: readonly string[] | undefined;
  readonly skip?: readonly string[] | undefined;
  /** The name of a text that is no file on disk. As in Biome, no `includes` of `files` or a tool leaves it out. */
  readonly virtualPath?: string | undefined;
  /** Receives each file before it is read or looked for, even when opening then fails. */
  readonly sourcePaths?: Set<string> | undefined;
  readonly builtins: readonly Plugin[];
  /** Rejects with the `code` `FOREIGN_PLUGIN` for a plugin that is written for Biome. */
  readonly loadPlugin: (specifier: string, fromDirectory: string, root: string) => Promise<Plugin>;
}

/**
 * A root configuration and all that it governs. Relative paths start from `cwd`. Nested configurations load when a path
 * leads to them, so every method may throw a `ConfigurationError`, and the lists grow.
 */
export interface Project {
  readonly root: string;
  /** The root configuration, merged with what it extends. */
  readonly configuration: Configuration;
  /** What was merged into it, from the bottom up. */
  readonly layers: readonly NamedConfiguration[];
  /** The plugins that configurations list; not the built-in groups. */
  readonly plugins: readonly Plugin[];
  /** The root's Biome, or why it does without. */
  readonly biome: BiomeChoice;
  /** What does not run for the files whose settings were asked for, as notices. */
  readonly omissions: readonly Problem[];
  /** Those, after one on the rules that have new names. */
  readonly notices: readonly Problem[];
  /** Every file that was read or looked for. When one changes, open the project again. */
  readonly sourcePaths: ReadonlySet<string>;
  collectFiles(paths: readonly string[]): Promise<CollectedFiles>;
  isIgnored(path: string): Promise<boolean>;
  settingsFor(path: string): Promise<FileSettings>;
}

/** Throws a `ConfigurationError` when the configuration, a plugin or a selector is wrong. */
export async function openProject(options: ProjectOptions): Promise<Project> {
  const cwd = resolve(options.cwd);
  const reader = new LayerReader(new SourceReader(options.sourcePaths));
  const { root, layers } = options.inline
    ? await inlineRoot(cwd, options.inline)
    : await findRoot(cwd, reader, options.configPath);
  const environment: Environment = {
    builtins: options.builtins,
    plugins: new PluginStore((specifier, fromDirectory) => options.loadPlugin(specifier, fromDirectory, root)),
    reader,
    selection: { only: options.only ?? [], skip: options.skip ?? [] },
    flags: options.flags && (await toLayer(options.flags, { name: "the command line", directory: cwd })),
    cwd,
    isNamed: Boolean(options.configPath ?? process.env.BIOME_CONFIG_PATH),
    omissions: new Omissions(),
    virtualPath: options.virtualPath && resolve(cwd, options.virtualPath),
    formerNames: new Set(formerSelections([...(options.only ?? []), ...(options.skip ?? [])])),
  };
  const rootScope = await openScope(root, layers, environment);
  const tree = new DirectoryTree({
    root,
    rootScope,
    virtualPath: environment.virtualPath,
    ignoreFiles: await openIgnoreFiles(root, rootScope.configuration, reader.sources),
    openNested: async (directory) => (options.inline ? undefined : openNested(directory, rootScope, environment)),
  });
  await checkSelection(environment, () => collectFiles([root], tree));
  await rootScope.eslint?.assertAny(rootScope.layers, root, async () => (await collectFiles([root], tree)).files);
  return {
    root,
    configuration: rootScope.configuration,
    layers: rootScope.layers,
    biome: rootScope.biome,
    get plugins() {
      return environment.plugins.plugins;
    },
    get omissions() {
      return environment.omissions.notices;
    },
    get notices() {
      return [...formerNamesNotices(environment.formerNames), ...environment.omissions.notices];
    },
    sourcePaths: reader.sources.paths,
    collectFiles: (paths) =>
      collectFiles(
        paths.map((path) => resolve(cwd, path)),
        tree,
      ),
    isIgnored: (path) => tree.isIgnored(resolve(cwd, path)),
    async settingsFor(path) {
      const file = absolutePath(cwd, path);
      return (await tree.scopeOf(file)).settingsFor(file);
    },
  };
}

async function inlineRoot(cwd: string, configuration: object): Promise<RootConfiguration> {
  return { root: cwd, layers: [await toLayer(configuration, { name: "the given configuration", directory: cwd })] };
}

async function openNested(directory: string, rootScope: Scope, environment: Environment): Promise<Scope | undefined> {
  const layers = await readDirectory(directory, environment.reader);
  const [first] = layers;
  // `--config-path` may name a file that lies inside the project.
  if (!first || (isRoot(layers) && rootScope.layers.some(({ name }) => name === first.name))) return undefined;
  // Without a configuration above them, projects that merely share a parent directory each keep their own.
  if (!isRoot(layers) || rootScope.layers.length === 0) return openScope(directory, layers, environment, rootScope);
  const message = "This is a root configuration, but it lies inside another project.";
  const help =
    'Add `"root": false` or `"extends": "//"` to it, or exclude its directory in the outer `files.includes`.';
  throw new ConfigurationError(await locate(first, [{ at: ["root"], message, help }]));
}

async function openIgnoreFiles(
  root: string,
  { vcs }: Configuration,
  reader: SourceReader,
): Promise<IgnoreFiles | undefined> {
  if (!vcs?.enabled || !vcs.useIgnoreFile) return undefined;
  const { IgnoreFiles } = await import("../files/ignore-files.js");
  return new IgnoreFiles(resolve(root, vcs.root ?? "."), reader);
}

async function checkSelection(environment: Environment, loadNested: () => Promise<unknown>): Promise<void> {
  const { builtins, plugins, selection } = environment;
  if (selection.only.length + selection.skip.length === 0) return;
  // A selector may name a plugin that only a nested configuration lists.
  if (selectorProblems(selection, new Registry(builtins, plugins.plugins)).length > 0) await loadNested();
  const registry = new Registry(builtins, plugins.plugins);
  const problems = selectorProblems(selection, registry);
  if (problems.length > 0) throw new ConfigurationError(problems);
}
