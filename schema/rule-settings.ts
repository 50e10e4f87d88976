import { choice, choiceOrSection, flag, type Properties, type Schema, section } from "./keywords.js";

export type RuleKind = "lint" | "assist";

const LEVELS = { lint: ["off", "on", "info", "warn", "error"], assist: ["off", "on"] };

const PRESETS: Properties = {
  preset: choice("Which rules are on without being named.", "recommended", "all", "none"),
  recommended: flag("Whether the recommended rules are on without being named."),
};

export const domainLevel: Schema = choice("Which of the domain's rules are on.", "all", "recommended", "none");

/** `linter.rules` or `assist.actions`. `otherGroups` is what a key outside `groups` may hold. */
export function groupsSchema(kind: RuleKind, groups: Properties, otherGroups: Schema | false): Schema {
  const description = `${kind === "lint" ? "Rules" : "Assists"} by group. A plugin's name is a group.`;
  return { ...section(description, { ...PRESETS, ...groups }), additionalProperties: otherGroups };
}

export function groupSchema(kind: RuleKind, rules: Properties, otherRules: Schema | false): Schema {
  const group = section("One level for the whole group, or a setting for each rule.", { ...PRESETS, ...rules });
  return choiceOrSection(LEVELS[kind], { ...group, additionalProperties: otherRules });
}

export function ruleSchema(kind: RuleKind, description: string, hasFix: boolean, options: Schema): Schema {
  const level = choice("`on` uses the rule's own severity.", ...LEVELS[kind]);
  const fix = choice("Withholds the rule's fixes, or treats them all as safe or unsafe.", "none", "safe", "unsafe");
  const rule = section(description, { level, ...(hasFix && { fix }), options });
  return choiceOrSection(LEVELS[kind], { ...rule, required: ["level"] });
}
