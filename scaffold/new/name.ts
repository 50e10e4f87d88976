import { existsSync } from "node:fs";
import { biomeRuleNames } from "../../schema/biome-rules.generated.js";
import { isBuiltin } from "../project/layout.js";
import type { RuleProject } from "../project/locate.js";
import { optionsSchemaPath } from "../project/options-schema.js";
import { findRuleFiles } from "../project/rule-files.js";

const RULE_NAME = /^(?:no|use)[A-Z][A-Za-z0-9]*$/;

/** Why a new rule cannot have this name, if it cannot. */
export function faultInName(name: string, { layouts }: RuleProject): string | undefined {
  if (!RULE_NAME.test(name)) {
    return `\`${name}\` is not a rule's name. Write \`noXxx\` to forbid something, or \`useXxx\` to ask for something.`;
  }
  // Names that differ only in case are one file on macOS and Windows.
  const isSame = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const own = layouts.flatMap(findRuleFiles).find((file) => isSame(file.name));
  const path = own?.path ?? layouts.map((layout) => optionsSchemaPath(layout, name)).find(existsSync);
  if (path) return `The name \`${name}\` is taken by ${path}.`;

  // In Ecotone's own repository, a name of Biome's that is still free is a rule waiting to be written.
  const reserved = layouts.some(isBuiltin) ? [] : Object.values(biomeRuleNames).flatMap((all) => Object.entries(all));
  const [group] = reserved.find(([, names]) => names.some(isSame)) ?? [];
  return group && `The name \`${name}\` is taken by a rule of the built-in group \`${group}\`.`;
}
