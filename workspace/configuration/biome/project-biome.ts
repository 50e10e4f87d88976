import type { BiomeProject } from "../../../bridges/biome/batches.js";
import { type Installation, isAtLeast } from "../../../bridges/biome/installation.js";
import { Vocabulary } from "../../../bridges/biome/vocabulary.js";
import { DOMAIN_SINCE } from "../../../schema/former-rules.js";
import type { NamedConfiguration } from "../layer.js";

/** The Biome that a project has installed, as the files under one root configuration use it. */
export class ProjectBiome implements BiomeProject {
  readonly installation: Installation;
  readonly root: string;
  readonly cwd: string;
  readonly configPath: string | undefined;
  readonly timeout: number | undefined;
  /** Those of the root. */
  readonly layers: readonly NamedConfiguration[];
  readonly #verdicts = new Map<object, boolean>();
  #vocabulary: Vocabulary | undefined;

  constructor({ installation, root, cwd, configPath, timeout }: BiomeProject, layers: readonly NamedConfiguration[]) {
    this.installation = installation;
    this.root = root;
    this.cwd = cwd;
    this.configPath = configPath;
    this.timeout = timeout;
    this.layers = layers;
  }

  get name(): string {
    return `Biome ${this.installation.version}`.trimEnd();
  }

  /** The names of the rules that have since been given a domain. */
  get domainless(): string[] {
    const isBefore = (release: string): boolean =>
      this.installation.version !== "" && !isAtLeast(this.installation, release);
    return Object.entries(DOMAIN_SINCE).flatMap(([name, release]) => (isBefore(release) ? name : []));
  }

  /** Whether it knows every key and rule of a configuration, which may be written for another release. */
  understands(written: object): boolean {
    const verdict = this.#verdicts.get(written) ?? this.vocabulary.admit(written).refused.length === 0;
    this.#verdicts.set(written, verdict);
    return verdict;
  }

  get vocabulary(): Vocabulary {
    this.#vocabulary ??= new Vocabulary(this.installation);
    return this.#vocabulary;
  }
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

export function reasonOf(absence: Absence): string {
  return REASONS[absence];
}

/** Which formatter is at work, and why. */
export function describeFormatter(choice: BiomeChoice): string {
  return typeof choice === "string" ? `oxfmt, since ${reasonOf(choice)}` : `the project's ${choice.name}`;
}
