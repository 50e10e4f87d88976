import { isRecord, JsonDocument } from "../workspace/index.js";
import type { Settings, Translation } from "./eslint-translation.js";

const INCLUDES = ["files", "includes"];
const PRESET = ["linter", "rules", "preset"];
const RECOMMENDED = ["linter", "rules", "recommended"];

/** The text of a configuration with the translation written into it. Comments and other settings stay. */
export function applyTranslation(text: string, { settings, overrides, exclusions, globals }: Translation): string {
  const document = new JsonDocument(text);
  if (exclusions.length > 0 && document.get(INCLUDES) === undefined) document.set(INCLUDES, ["**"]);
  for (const glob of exclusions) document.add(INCLUDES, glob);
  for (const name of globals) document.add(["javascript", "globals"], name);
  for (const [target, { level, options = {} }] of settings) {
    const path = ["linter", "rules", ...target.split("/")];
    // One level for the whole group says more than ESLint's configuration does.
    if (typeof document.get(path.slice(0, -1)) === "string") continue;
    const members = Object.entries(options);
    document.set(members.length > 0 || isRecord(document.get(path)) ? [...path, "level"] : path, level);
    for (const [name, value] of members) document.set([...path, "options", name], value);
  }
  for (const { includes, settings } of overrides) {
    document.add(["overrides"], { includes, linter: { rules: byGroup(settings) } });
  }
  return document.text;
}

/** Only the rules that a configuration names run, as in ESLint. */
export function withoutPreset(text: string): string {
  const document = new JsonDocument(text);
  const setsRecommended = document.get(RECOMMENDED) !== undefined;
  if (setsRecommended && document.has(PRESET)) document.set(RECOMMENDED, false);
  else if (setsRecommended) document.rename(RECOMMENDED, "preset");
  document.set(PRESET, "none");
  return document.text;
}

/** Switches the linter on for the rules that the configuration names, and no others. */
export function withLinterOn(text: string): string {
  const document = new JsonDocument(withoutPreset(text));
  document.set(["linter", "enabled"], true);
  return document.text;
}

/** Keeps ESLint from running these rules too. */
export function withSkipped(text: string, ids: Iterable<string>): string {
  const document = new JsonDocument(text);
  for (const id of [...ids].sort()) document.add(["eslint", "skip"], id);
  return document.text;
}

function byGroup(settings: Settings): object {
  const groups: Record<string, Record<string, unknown>> = {};
  for (const [target, setting] of settings) {
    const [group = "", name = ""] = target.split("/");
    groups[group] = { ...groups[group], [name]: setting.options ? setting : setting.level };
  }
  return groups;
}
