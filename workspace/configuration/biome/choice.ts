import type { BiomeProject } from "../../../bridges/biome/batches.js";
import { findBiome, type Installation, isAtLeast } from "../../../bridges/biome/installation.js";
import { Vocabulary } from "../../../bridges/biome/vocabulary.js";
import type { Configuration } from "../../../schema/configuration.js";
import { ancestry, isWithin } from "../../files/paths.js";
import type { SourceReader } from "../../files/source-reader.js";
import type { Layer } from "../layer.js";

/** The Biome that a project has installed, as the files under one root configuration use it. */
export class ProjectBiome implements BiomeProject {
  readonly installation: Installation;
  readonly root: string;
  readonly configPath: string | undefined;
  readonly timeout: number | undefined;
  /** Whether the root has a configuration that Biome reads. */
  readonly isConfigured: boolean;
  #vocabulary: Vocabulary | undefined;

  constructor(installation: Installation, { root, own, configuration, isNamed }: RootScope) {
    const file = own.find(({ isHiddenFromBiome }) => !isHiddenFromBiome)?.file;
    this.installation = installation;
    this.root = root;
    this.configPath = isNamed || (file && !isWithin(root, file.path)) ? file?.path : undefined;
    this.timeout = configuration.biome?.timeout;
    this.isConfigured = file !== undefined;
  }

  get name(): string {
    return `Biome ${this.installation.version}`.trimEnd();
  }

  get vocabulary(): Vocabulary {
    this.#vocabulary ??= new Vocabulary(this.installation);
    return this.#vocabulary;
  }
}

export interface RootScope {
  readonly root: string;
  /** The layers in the root itself, without what they extend. */
  readonly own: readonly Layer[];
  readonly configuration: Configuration;
  /** Whether `--config-path` chose it. */
  readonly isNamed: boolean;
}

/** Why the files of a scope do without Biome. */
export type Absence = "notInstalled" | "tooOld" | "switchedOff" | "refused";

export type BiomeChoice = ProjectBiome | Absence;

const REASONS: Readonly<Record<Absence, string>> = {
  notInstalled: "the project has not installed `@biomejs/biome`",
  tooOld: "the project's Biome is older than 2.0",
  switchedOff: "`biome.enabled` is `false`",
  refused: "Biome refuses a configuration with Ecotone's own keys",
};

/** The Biome that `npx biome` would start in `cwd`, or else in the root. */
export function chooseBiome(scope: RootScope, cwd: string, sources: SourceReader): BiomeChoice {
  const installation = findBiome(ancestry(isWithin(scope.root, cwd) ? cwd : scope.root), (path) =>
    sources.exists(path),
  );
  if (!installation) return "notInstalled";
  // A package whose version cannot be read is damaged, which running it will show.
  return installation.version && !isAtLeast(installation, "2.0") ? "tooOld" : new ProjectBiome(installation, scope);
}

export function reasonOf(absence: Absence): string {
  return REASONS[absence];
}

/** Which formatter is at work, and why. */
export function describeFormatter(choice: BiomeChoice): string {
  return typeof choice === "string" ? `oxfmt, since ${reasonOf(choice)}` : `the project's ${choice.name}`;
}
