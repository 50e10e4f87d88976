// Where Biome's own files do not say everything, it is given the settings as Ecotone has resolved them.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { splitCategory } from "../../../analyzer/category.js";
import { type Configuration, LANGUAGES } from "../../../schema/configuration.js";
import type { RuleKind } from "../../../schema/rule-settings.js";
import { formerOptionsOf } from "../../configuration/loading/former-options.js";
import { activeSetting } from "../../configuration/rules/enablement.js";
import type { Piece } from "./piece.js";

export interface GivenConfiguration {
  readonly configuration: object;
  /** The dotted paths of the settings that this Biome does not know. */
  readonly refused: readonly string[];
}

export function formatterConfiguration({ settings, biome }: Piece): GivenConfiguration {
  const { includes: _includes, ...formatter } = settings.configuration.formatter ?? {};
  const given = { ...readingOf(settings.configuration), formatter: { ...formatter, enabled: true } };
  const { admitted, refused } = biome.project.vocabulary.admit(given);
  return { configuration: admitted, refused: refused.filter((path) => path.includes("formatter.")) };
}

export function linterConfiguration(piece: Piece): object {
  const { settings, biome } = piece;
  const plugins = biome.plugins.map(({ specifier, directory }) => {
    const path = resolve(directory, specifier);
    return existsSync(path) ? path : specifier;
  });
  return biome.project.vocabulary.admit({
    ...readingOf(settings.configuration),
    tailwind: settings.configuration.tailwind,
    plugins,
    formatter: { enabled: false },
    linter: { rules: groupsOf(piece, "lint") },
    assist: { actions: groupsOf(piece, "assist") },
  }).admitted;
}

function readingOf(configuration: Configuration): object {
  const languages = LANGUAGES.map((language) => [language, configuration[language]]);
  return { ...Object.fromEntries(languages), files: { maxSize: configuration.files?.maxSize } };
}

/** Each rule that Biome is to run, by the name that it knows, and no others. */
function groupsOf({ settings, biome, steps }: Piece, kind: RuleKind): object {
  const categories = [
    ...biome.rules.map(({ category }) => category),
    ...(steps.rules === "missing" ? [] : biome.builtins.keys()),
  ];
  const groups: Record<string, object> = {};
  for (const category of categories.filter((each) => splitCategory(each).kind === kind)) {
    const { group = "", name = "" } = splitCategory(category);
    const { level, ...given } = activeSetting({ category, kind, group, name, isBuiltin: true }, settings.configuration);
    const known = splitCategory(biome.project.vocabulary.nameOf(category) ?? "");
    if (!known.group || !known.name) continue;
    const details =
      known.name === "useSortedClasses" ? { ...given, options: formerOptionsOf(settings.configuration) } : given;
    const setting = Object.keys(details).length > 0 ? { level, options: {}, ...details } : level;
    groups[known.group] = { ...groups[known.group], [known.name]: setting };
  }
  return { recommended: false, ...groups };
}
