import { join } from "node:path";
import { groupBy } from "../../analyzer/grouping.js";
import { displayPath, plural } from "../../report/terminal.js";
import type { Palette } from "../../report/text/palette.js";
import { visible } from "../../report/text/visible.js";
import { BASELINE_NAME, type Diagnostic, type FileComparison } from "../../workspace/index.js";
import { renderChange } from "../change.js";
import type { Caller } from "./callers.js";
import type { Adoption } from "./plan.js";
import type { Remedy } from "./remedies.js";

export interface DescribeOptions {
  readonly isApplied: boolean;
  /** List every finding, and not only the first few of each rule. */
  readonly verbose: boolean;
  readonly palette: Palette;
}

const EXAMPLES = 3;
const REMEDIES: Readonly<Record<Exclude<Remedy, "baseline">, string>> = {
  leave: "Ecotone cannot check it, so ecotone.json leaves it to Biome.",
  exclude: "It cannot be read, so ecotone.json excludes it.",
};

/** A heading and its lines. It is left out when there are none. */
type Section = readonly [title: string, lines: readonly string[]];

/** The plan of each site, as it is printed. */
export function describeAdoptions(adoptions: readonly Adoption[], options: DescribeOptions): string {
  const { isApplied, palette } = options;
  const render = ([title, lines]: Section): string[] =>
    lines.length > 0 ? [palette.bold(visible(title)), ...lines.map((line) => `  ${visible(line)}`), ""] : [];
  const plans = adoptions.flatMap((adoption) => [
    ...(adoptions.length > 1 ? [palette.bold(`In ${visible(displayPath(adoption.directory) || ".")}:`), ""] : []),
    ...sectionsOf(adoption, options.verbose).flatMap(render),
    ...adoption.changes.map((change) => renderChange(change, palette)),
    ...render(["Left to you", leftToDo(adoption)]),
    ...baselineLines(adoption, isApplied).map(visible),
  ]);
  const hasChanges = adoptions.some(({ changes, entries }) => changes.length + entries.length > 0);
  const ending = isApplied
    ? "That is done. `ecotone ci` checks the project."
    : "Nothing was written. Add --write to carry this out.";
  return [...plans, hasChanges ? ending : "There is nothing to change."].join("\n");
}

function sectionsOf(adoption: Adoption, verbose: boolean): Section[] {
  const { eslint, notices } = adoption;
  const notes: Section = [
    "Notes",
    notices.map(({ path, message }) => (path ? `${displayPath(path)}: ${message}` : message)),
  ];
  if (eslint?.isAlone) return [...eslintSections(adoption), notes];
  return [...divisionSections(adoption), ...eslintSections(adoption), notes, ...findingSections(adoption, verbose)];
}

function eslintSections({ eslint }: Adoption): Section[] {
  const pairs = [...(eslint?.counterparts ?? [])].map(([id, targets]) => `${id}: ${targets.join(", ")}`).sort();
  return [
    [
      "Runs through the project's ESLint",
      eslint?.configurations.map((path) => `The rules of ${displayPath(path)}`) ?? [],
    ],
    ["These have a built-in counterpart, to which `ecotone migrate eslint` moves them", pairs],
  ];
}

function divisionSections(adoption: Adoption): Section[] {
  const { division, biome, omissions } = adoption;
  const here = [
    `${plural(division.here.rules.size, "rule")}, on ${plural(division.here.files, "file")}`,
    ...[...division.formatters].filter((each) => each.startsWith("oxfmt")).map((each) => `Formatting with ${each}`),
  ];
  return [
    ["Runs in Ecotone", here],
    [`Runs through the project's ${"name" in biome ? biome.name : "Biome"}`, or("Nothing.", throughBiome(adoption))],
    [
      "Does not run",
      or(
        "Nothing.",
        omissions.flatMap(({ message, help }) => [message, help ?? []].flat()),
      ),
    ],
  ];
}

function findingSections(adoption: Adoption, verbose: boolean): Section[] {
  const { biome, fails } = adoption;
  if ("absence" in biome) {
    const advice = "Mend that and run this again, or record all findings with `ecotone baseline`.";
    return [["New findings", [`They are not known, and none is recorded, since ${biome.absence}.`, advice]]];
  }
  const added = [...byRule(adoption, (each) => each.added, verbose), ...remedyLines(adoption)];
  return [
    [`New findings, compared with ${biome.name}`, or("None.", added)],
    [`Findings that only ${biome.name} has`, byRule(adoption, ({ lost }) => lost, verbose)],
    [
      `Findings that fail the build under ${biome.name} too`,
      byRule(adoption, ({ shared }) => shared.filter(fails), verbose),
    ],
  ];
}

function baselineLines({ root, entries }: Adoption, isApplied: boolean): string[] {
  if (entries.length === 0) return [];
  const findings = `${plural(entries.length, "new finding")} that would fail the build`;
  return [`${displayPath(join(root, BASELINE_NAME))} ${isApplied ? "now records" : "will record"} ${findings}.`];
}

function or(fallback: string, lines: readonly string[]): readonly string[] {
  return lines.length > 0 ? lines : [fallback];
}

function throughBiome({ division }: Adoption): string[] {
  const { rules, plugins, unread, files } = division.throughBiome;
  const listed = (title: string, names: ReadonlySet<string>): string | false =>
    names.size > 0 && `${title}: ${[...names].sort().join(", ")}`;
  return [
    [...division.formatters].some((each) => !each.startsWith("oxfmt")) && "Formatting",
    listed("Plugins", plugins),
    listed("Rules", rules),
    listed("All rules, in the code that Ecotone does not read", unread),
    files > 0 && `All rules, on the ${plural(files, "file")} that the configuration leaves to it`,
  ].filter((line) => line !== false);
}

function byRule(
  { comparisons, fails }: Adoption,
  pick: (each: FileComparison) => readonly Diagnostic[],
  verbose: boolean,
): string[] {
  const all = comparisons.flatMap((each) => pick(each).map((diagnostic) => ({ path: each.path, diagnostic })));
  return [...groupBy(all, ({ diagnostic }) => diagnostic.category)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([category, group]) => {
      const failing = group.filter(({ diagnostic }) => fails(diagnostic)).length;
      const shown = verbose ? group : group.slice(0, EXAMPLES);
      return [
        `${category}: ${plural(group.length, "finding")}, of which ${failing === 0 ? "none" : failing} would fail the build`,
        ...shown.map(
          ({ path, diagnostic: { from } }) => `  ${displayPath(path)}${from ? `:${from.line}:${from.column}` : ""}`,
        ),
        ...(shown.length < group.length ? [`  and ${group.length - shown.length} more, which --verbose lists`] : []),
      ];
    });
}

function remedyLines({ remedies }: Adoption): string[] {
  return [...remedies].flatMap(([path, remedy]) =>
    remedy === "baseline" ? [] : `${displayPath(path)}: ${REMEDIES[remedy]}`,
  );
}

function leftToDo({ callers, eslintCallers, uncompared, isEcotoneListed }: Adoption): string[] {
  const listed = (heading: string, places: readonly Caller[]): string[] =>
    places.length > 0
      ? [heading, ...places.map(({ path, member }) => `  ${displayPath(path)}${member ? `: ${member}` : ""}`)]
      : [];
  return [
    ...(isEcotoneListed ? [] : ["Add `ecotone` to the devDependencies, so that the scripts find it."]),
    ...listed("These call Biome itself. They keep working, and can call `ecotone` instead:", callers),
    ...listed("These call ESLint itself. They keep working, and can call `ecotone lint` instead:", eslintCallers),
    ...listed("These choose their own rules or configuration, which were not compared. Run them once:", uncompared),
  ];
}
