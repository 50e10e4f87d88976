import type { Plugin } from "../../analyzer/plugin.js";
import { type Configuration, TOOLS, type Tool } from "../../schema/configuration.js";
import { Includes } from "../files/includes.js";
import { ConfigurationError, type Problem } from "../problem.js";
import { chooseBiome, type Surroundings } from "./biome/choice.js";
import type { BiomeChoice } from "./biome/project-biome.js";
import { EslintFinder } from "./eslint.js";
import type { Admission, FileSettings } from "./file-settings.js";
import { splitFormatterFlags, withoutIdleSwitches } from "./flag-layers.js";
import { type Layer, locate } from "./layer.js";
import { extendsRoot } from "./loading/discover.js";
import { withExtended } from "./loading/extends.js";
import type { PluginStore, PluginUse } from "./loading/plugins.js";
import { withStylesheetFound } from "./loading/stylesheet.js";
import { applyOverride, mergeLayer } from "./merge.js";
import { DomainDetector } from "./rules/domain-detection.js";
import { withCurrentNames } from "./rules/former-names.js";
import { Registry } from "./rules/registry.js";
import type { Selection } from "./rules/selectors.js";
import { settingsResolver } from "./settings-resolver.js";
import { checkRules } from "./validation/rules.js";

/** What the scopes of one project share. */
export interface Environment extends Surroundings {
  readonly builtins: readonly Plugin[];
  readonly plugins: PluginStore;
  readonly selection: Selection;
  readonly flags: Layer | undefined;
  readonly virtualPath: string | undefined;
  /** Collects the categories that are written as an earlier Biome knew them. */
  readonly formerNames: Set<string>;
}

type ToolFiles = Readonly<Partial<Record<Tool, Includes>>>;

/** The part of a project that one configuration governs: its directory, down to the next configuration. */
export interface Scope {
  readonly layers: readonly Layer[];
  readonly uses: readonly PluginUse[];
  /** Merged, with the flags but without the overrides applied. */
  readonly configuration: Configuration;
  readonly biome: BiomeChoice;
  readonly eslint: EslintFinder | undefined;
  readonly files: Includes | undefined;
  /** Each tool's own `includes`. The root's also hold in every nested scope. */
  readonly toolFiles: ToolFiles;
  settingsFor(path: string): FileSettings;
}

/** Loads what `own` extends and lists, and checks all of it. `root` is missing for the root scope itself. */
export async function openScope(
  directory: string,
  own: readonly Layer[],
  environment: Environment,
  root?: Scope,
): Promise<Scope> {
  const { builtins, plugins, reader, selection, omissions } = environment;
  const inherited = extendsRoot(own) ? root : undefined;
  const extended = await withExtended(own, directory, reader);
  const added = await withStylesheetFound(extended, directory, reader.sources, omissions.ignoredSettings);
  let uses = inherited?.uses ?? [];
  const unchecked = environment.flags ? [...added, environment.flags] : added;
  for (const layer of unchecked) uses = await plugins.withUsesIn(layer, directory, uses);
  const registry = new Registry(builtins, [...new Set(uses.flatMap(({ plugin }) => plugin ?? []))]);
  await checkLayers(unchecked, registry);

  const renamed = added.map((layer) => ({
    ...layer,
    configuration: withCurrentNames(layer.configuration, registry, environment.formerNames),
  }));
  const layers = [...(inherited?.layers ?? []), ...renamed];
  const ofFiles = layers.reduce<Configuration>((below, layer) => mergeLayer(below, layer.configuration, registry), {});
  const biome = await chooseBiome({ directory, own, added, uses, configuration: ofFiles }, environment, root?.biome);
  const given = environment.flags && withoutIdleSwitches(environment.flags, ofFiles);
  const [lowFlags, flags] = given && typeof biome !== "string" ? splitFormatterFlags(given) : [undefined, given];
  const merged = lowFlags ? mergeLayer(ofFiles, lowFlags.configuration, registry) : ofFiles;
  const configuration = flags ? applyOverride(merged, flags.configuration, registry) : merged;
  const includesOf = (section: Tool | "files"): Includes | undefined => {
    const globs = configuration[section]?.includes;
    return globs && new Includes(globs, directory);
  };
  const toolFiles: ToolFiles = Object.fromEntries(TOOLS.map((tool) => [tool, includesOf(tool)]));
  const files = includesOf("files");
  const admit = (path: string): Admission => {
    const tools = TOOLS.filter((tool) =>
      [toolFiles, root?.toolFiles].every((lists) => lists?.[tool]?.includesFile(path) ?? true),
    );
    const isForced =
      path === environment.virtualPath && (tools.length < TOOLS.length || files?.includesFile(path) === false);
    return { tools: isForced ? TOOLS : tools, isForced };
  };
  const below = lowFlags ? [...layers, lowFlags] : layers;
  // A nested configuration that says nothing of ESLint leaves it as the root has it.
  const isEslintEnabled = Boolean((merged.eslint ?? root?.configuration.eslint)?.enabled);
  const surroundings = { sources: reader.sources, selection, cwd: environment.cwd };
  const eslint = root && !merged.eslint ? root.eslint : await EslintFinder.open(layers, merged, surroundings);
  const shared = { registry, selection, flags, biome, omissions, eslint, isEslintEnabled };
  const resolved = { directory, configuration: merged, layers: below, ...shared };
  const detector = new DomainDetector(reader.sources, readsCatalogs(configuration));
  const settingsFor = settingsResolver(resolved, uses, detector, admit);
  return { layers, uses, configuration, biome, eslint, files, toolFiles, settingsFor };
}

async function checkLayers(layers: readonly Layer[], registry: Registry): Promise<void> {
  const problems: Problem[] = [];
  for (const layer of layers) problems.push(...(await locate(layer, await checkRules(layer, registry))));
  if (problems.length > 0) throw new ConfigurationError(problems);
}

function readsCatalogs({ javascript }: Configuration): boolean {
  return javascript?.resolver?.experimentalPnpmCatalogs ?? false;
}
