import type { RuleSet } from "../../analyzer/rule-set.js";
import { biomeFileTypeOf, readsType } from "../../bridges/biome/file-types.js";
import { isAtLeast } from "../../bridges/biome/installation.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { isJsPath } from "../../languages/js/dialect.js";
import type { BiomeSettings } from "../configuration/biome/settings.js";
import type { EslintSettings } from "../configuration/eslint.js";
import type { FileSettings } from "../configuration/project.js";
import { type FormattedSection, formattedSectionOf } from "../format/sections.js";
import type { Task } from "../task.js";

/** What a task comes to for one file. */
export interface Steps {
  readonly rules: RuleSet | undefined;
  /** With oxfmt. */
  readonly format: FormattedSection | undefined;
  readonly biome: BiomeSteps | undefined;
  /** It does not follow `linter.enabled`, since a team may lint with ESLint alone. */
  readonly eslint: EslintSettings | undefined;
}

/** What the project's Biome has to do with it. */
export interface BiomeSteps {
  readonly formats: boolean;
  /**
   * - `missing`: its plugins, and the rules that Ecotone lacks;
   * - `unread`: also the other rules, in the code that Ecotone does not read;
   * - `all`: every rule that it has, everywhere.
   */
  readonly rules: "missing" | "unread" | "all" | undefined;
}

/** `undefined` when the configuration leaves nothing to do. */
export function stepsFor(path: string, settings: FileSettings, task: Task): Steps | undefined {
  const eslint = task.lint ? settings.eslint : undefined;
  if (!isKnown(path, settings)) return eslint && { rules: undefined, format: undefined, biome: undefined, eslint };
  const own = rulesFor(settings, task);
  const rules = (settings.biome?.runsAll || eslint) && own?.rules.length === 0 ? undefined : own;
  const format = task.format && settings.isFormatted && !settings.biome ? formattedSectionOf(path) : undefined;
  const biome = settings.biome && biomeStepsFor(path, settings, settings.biome, task);
  return rules || format || biome || eslint ? { rules, format, biome, eslint } : undefined;
}

export function isForEslintAlone({ rules, format, biome }: Steps): boolean {
  return !rules && !format && !biome;
}

/** Whether Ecotone or the project's Biome reads files of its type. */
export function isKnown(path: string, { biome }: FileSettings): boolean {
  return fileTypeOf(path) !== undefined || (biome !== undefined && readsType(biome.project.installation, path));
}

function rulesFor(settings: FileSettings, task: Task): RuleSet | undefined {
  if (task.lint) return task.assist ? settings.all : settings.lint;
  return task.assist ? settings.assist : undefined;
}

function biomeStepsFor(path: string, settings: FileSettings, biome: BiomeSettings, task: Task): BiomeSteps | undefined {
  // HTML is formatted only on request, which an override can make for all languages at once.
  const { html, formatter } = settings.configuration;
  const isLeftAlone = biomeFileTypeOf(path)?.section === "html" && !(html?.formatter?.enabled ?? formatter?.enabled);
  const formats = Boolean(task.format) && settings.isFormatted && !isLeftAlone;

  const rules = rulesFor(settings, task) && biomeRulesFor(path, settings, biome, task);
  return formats || rules ? { formats, rules } : undefined;
}

function biomeRulesFor(path: string, settings: FileSettings, biome: BiomeSettings, task: Task): BiomeSteps["rules"] {
  if (biome.runsAll) return "all";
  const isUnread = hasUnreadCode(path, settings, biome);
  if (isUnread && [...biome.builtins.values()].some(({ kind }) => task[kind])) return "unread";
  const lacks = biome.plugins.length > 0 || biome.rules.some(({ isForMarkup }) => isUnread || !isForMarkup);
  return task.lint && lacks ? "missing" : undefined;
}

/** Whether Biome's stable rules look at something in the file that Ecotone does not. */
function hasUnreadCode(path: string, { configuration }: FileSettings, { project }: BiomeSettings): boolean {
  if (isJsPath(path)) return configuration.javascript?.experimentalEmbeddedSnippetsEnabled === true;
  if (fileTypeOf(path)?.section === "javascript") return configuration.html?.experimentalFullSupportEnabled === true;
  const type = biomeFileTypeOf(path);
  if (type?.section === "markdown") return configuration.markdown?.analyzeEmbeds === true;
  return type?.lintsSince !== undefined && isAtLeast(project.installation, type.lintsSince);
}
