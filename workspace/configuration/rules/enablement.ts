import type { Rule } from "../../../analyzer/rule.js";
import { type ActiveRule, activate } from "../../../analyzer/rule-set.js";
import {
  asRuleObject,
  type Configuration,
  type GroupSetting,
  groupsOf,
  type Level,
  type Preset,
  type RuleObject,
  type RuleSetting,
  type WithPreset,
} from "../../../schema/configuration.js";
import { withoutNulls } from "../layer.js";
import type { RuleEntry, RuleName } from "./registry.js";
import { isSelected, type Selection } from "./selectors.js";

type Traits = Pick<Rule, "recommended" | "domains">;

/** Everything that decides which rules run on a file. */
export interface RuleContext {
  readonly configuration: Configuration;
  /** The domains that the file's package.json calls for. */
  readonly detected: readonly string[];
  /** Whether those count for the built-in rules. They always count for a plugin's. */
  readonly detectsDomains: boolean;
  readonly selection: Selection;
  /** The built-in rules that have no domain yet in the project's Biome, and that it may therefore have on. */
  readonly domainless: readonly string[];
}

/** The implementations of `entry` that run, with their severity, options and fix kind. */
export function activeRules(entry: RuleEntry, context: RuleContext): ActiveRule[] {
  return entry.variants
    .filter((rule) => isActive(entry, rule, context))
    .map((rule) => {
      const { level, options, fix } = activeSetting(entry, context.configuration);
      const severity = level === "on" ? undefined : level;
      return activate(rule, entry.category, {
        severity,
        options: entry.isBuiltin ? withoutNulls(options) : options,
        fix,
      });
    });
}

export function isActive(entry: RuleName, traits: Traits, context: RuleContext): boolean {
  const hadNoDomain = entry.isBuiltin && context.domainless.includes(entry.name);
  const isOn = isEnabled(entry, hadNoDomain ? { recommended: traits.recommended } : traits, context);
  return isSelected(context.selection, entry, traits, isOn);
}

/** The setting of a rule that is active. One that `--only` has revived has its own severity. */
export function activeSetting(
  entry: RuleName,
  configuration: Configuration,
): RuleObject & { level: Exclude<Level, "off"> } {
  const group = groupOf(entry, configuration);
  const setting = settingOf(entry, group);
  const level = setting?.level ?? (typeof group === "string" ? group : "on");
  return { ...setting, level: level === "off" ? "on" : level };
}

export function isSetByName(entry: RuleName, configuration: Configuration): boolean {
  return settingOf(entry, groupOf(entry, configuration)) !== undefined;
}

/** Biome detects domains only while `linter.rules` is absent or asks for the recommended rules in so many words. */
export function detectsDomains({ linter }: Configuration): boolean {
  return !linter?.rules || presetOf(linter.rules) === "recommended";
}

function isEnabled(entry: RuleName, rule: Traits, context: RuleContext): boolean {
  const group = groupOf(entry, context.configuration);
  const level: Level | undefined = settingOf(entry, group)?.level;
  const isNursery = entry.isBuiltin && entry.group === "nursery";
  const domains = isNursery ? [] : (rule.domains ?? []).map((domain) => domainPreset(domain, entry, context));
  if (level === "off" || group === "off" || domains.includes("none")) return false;
  if (level !== undefined || domains.includes("all")) return true;
  if (rule.recommended && domains.includes("recommended")) return true;

  const hasDomain = (rule.domains?.length ?? 0) > 0;
  if (typeof group === "string") return !hasDomain;
  if (isNursery) return false;
  const inherited = entry.isBuiltin ? presetOf(groupsOf(context.configuration, entry.kind)) : undefined;
  const preset = group?.preset ?? presetOf(group) ?? inherited ?? "recommended";
  return preset === "all" || (preset === "recommended" && rule.recommended === true && !hasDomain);
}

function domainPreset(domain: string, entry: RuleName, context: RuleContext): Preset | undefined {
  const isDetected = (context.detectsDomains || !entry.isBuiltin) && context.detected.includes(domain);
  return context.configuration.linter?.domains?.[domain] ?? (isDetected ? "recommended" : undefined);
}

function presetOf(settings: WithPreset<unknown> | undefined): Preset | undefined {
  if (settings?.recommended === false) return "none";
  return settings?.preset ?? (settings?.recommended && "recommended");
}

function groupOf({ kind, group }: RuleName, configuration: Configuration): GroupSetting | undefined {
  return groupsOf(configuration, kind)?.[group] as GroupSetting | undefined;
}

function settingOf({ name }: RuleName, group: GroupSetting | undefined): RuleObject | undefined {
  const setting = typeof group === "object" ? (group[name] as RuleSetting | undefined) : undefined;
  return setting && asRuleObject(setting);
}
