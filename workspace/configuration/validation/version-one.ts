import { isRecord, type KeyPath, type Mistake } from "../layer.js";

/** It names the version, since the project's own Biome is still 1.x. */
export const MIGRATION_ADVICE = "`npx @biomejs/biome@2 migrate --write` converts the whole file.";

/** Keys of Biome 1.x, as patterns over their dotted path inside the top level or an override, and what replaced them. */
const REPLACEMENTS: readonly (readonly [RegExp, string])[] = [
  [/^organizeImports$/, 'Use `assist.actions.source.organizeImports`, with `"on"` or `"off"`.'],
  [/^javascript\.organizeImports$/, "Use `javascript.assist`."],
  [/^(\w+\.)?assists$/, "Use `$1assist`."],
  [/^((?:files|linter|formatter)\.)?include$/, "Use `$1includes`. Globs now start here: write `**/*.js` for `*.js`."],
  [/^((?:files|linter|formatter)\.)?ignore$/, 'Use `!` globs in `$1includes`, as in `["**", "!**/dist"]`.'],
  [/^linter\.rules\.(\w+\.)?all$/, 'Use `"preset": "all"`.'],
  [/^(\w+\.)?formatter\.indentSize$/, "Use `indentWidth`."],
  [/^(\w+\.)?formatter\.trailingComma$/, "Use `trailingCommas`."],
];

/** Rules of Biome 1.x that have another name now. */
export const RENAMED_RULES: ReadonlyMap<string, string> = new Map([
  ["noConsoleLog", "noConsole"],
  ["noInvalidNewBuiltin", "noInvalidBuiltinInstantiation"],
  ["noMultipleSpacesInRegularExpressionLiterals", "noAdjacentSpacesInRegex"],
  ["noNewSymbol", "noInvalidBuiltinInstantiation"],
  ["noUnnecessaryContinue", "noUselessContinue"],
  ["useImportRestrictions", "noPrivateImports"],
  ["useShorthandArrayType", "useConsistentArrayType"],
  ["useSingleCaseStatement", "noSwitchDeclarations"],
]);

/** The keys that show `value` to be written for Biome 1.x. */
export function versionOneMistakes(value: unknown): Mistake[] {
  return keyPathsIn(value, []).flatMap((at) => {
    const isInOverride = at[0] === "overrides";
    const name = at.slice(isInOverride ? 2 : 0).join(".");
    const replacement = REPLACEMENTS.find(([pattern]) => pattern.test(name));
    const isStillValid = isInOverride && name === "formatter.indentSize";
    const isMisplaced = !isInOverride && (name === "include" || name === "ignore");
    if (!replacement || isStillValid || isMisplaced) return [];
    const message = `This is a Biome 1.x configuration: \`${name}\` no longer exists.`;
    const help = `${name.replace(...replacement)} ${MIGRATION_ADVICE}`;
    return [{ at, isKey: true, message, help }];
  });
}

function keyPathsIn(value: unknown, at: KeyPath): KeyPath[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => keyPathsIn(item, [...at, index]));
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, member]) => [[...at, key], ...keyPathsIn(member, [...at, key])]);
}
