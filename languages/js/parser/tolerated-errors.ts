import { contains } from "../../../analyzer/ranges.js";
import type { OxcError, OxcResult } from "./oxc.js";

/**
 * How the errors start that the parser reads on from and Biome's does not have. They are for TypeScript's checker,
 * which skips declaration files in most projects, or for a bundler that takes the code as it is.
 */
const TOLERATED = [
  "Import declarations in a namespace cannot",
  "Export declarations are not permitted in a namespace",
  "A default export can only be used in",
  "An export assignment cannot be used in a namespace",
  "Global module exports may only appear",
  "Only ambient modules can use quoted names",
  "Statements are not allowed in ambient contexts",
  "A 'declare' modifier cannot be used",
  "A required parameter cannot follow",
  "A required element cannot follow",
  "'readonly' type modifier is only permitted",
  "Type parameter list cannot be empty",
  "Type parameter name cannot be",
  "An index signature parameter type must be",
  "An 'accessor' property cannot be declared optional",
  "The 'type' modifier cannot be used on a named",
  "An import alias cannot use 'import type'",
  "Decorators may not appear after 'export'",
  "Expression must be enclosed in parentheses to be used as a decorator",
  "JSX expressions may not use the comma operator",
  "Unexpected import.meta expression",
];

const FIELDS = ["PropertyDefinition", "TSAbstractPropertyDefinition", "AccessorProperty"];

/** Whether the error goes unreported. A fix is still not allowed to cause one. */
export function isTolerated({ message, labels: [at] }: OxcError, nodesByType: OxcResult["nodesByType"]): boolean {
  if (TOLERATED.some((start) => message.startsWith(start))) return true;
  // For the rest, Biome treats variables and the fields of a class differently.
  const fieldAround = () =>
    FIELDS.flatMap((type) => nodesByType.get(type) ?? []).find((each) => at && contains(each, at));
  if (message.startsWith("Initializers are not allowed in ambient contexts")) return !fieldAround();
  if (message.startsWith("Declarations with initializers cannot also have definite")) return !!fieldAround();
  if (!message.startsWith("A definite assignment assertion '!' is not permitted")) return false;
  const field = fieldAround();
  return !field || ("static" in field && field.static === true);
}
