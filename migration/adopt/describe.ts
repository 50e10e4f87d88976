import { join } from "node:path";
import { groupBy } from "../../analyzer/grouping.js";
import { displayPath, plural } from "../../report/terminal.js";
import type { Palette } from "../../report/text/palette.js";
import { visible } from "../../report/text/visible.js";
import { BASELINE_NAME, type Diagnostic, type FileComparison } from "../../workspace/index.js";
import { renderChange } from "../change.js";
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

/** The plan, as it is printed. */
export function describeAdoption(adoption: Adoption, { isApplied, verbose, palette }: DescribeOptions): string {
  const { division, biome, omissions, notices, entries, changes } = adoption;
  const section = (title: string, lines: readonly string[], whenEmpty?: string): string[] => {
    const body = (lines.length > 0 || whenEmpty === undefined ? lines : [whenEmpty]).map(
      (line) => `  ${visible(line)}`,
    );
    return body.length > 0 ? [[palette.bold(title), ...body, ""].join("\n")] : [];
  };
  const findings = (pick: (each: FileComparison) => readonly Diagnostic[]): string[] => byRule(adoption, pick, verbose);
  const name = "name" in biome ? biome.name : "Biome";
  const isWritten = changes.length + entries.length > 0;
  const baseline = displayPath(join(adoption.root, BASELINE_NAME));
  return [
    ...section("Runs in Ecotone", [
      `${plural(division.here.rules.size, "rule")}, on ${plural(division.here.files, "file")}`,
      ...[...division.formatters].filter((each) => each.startsWith("oxfmt")).map((each) => `Formatting with ${each}`),
    ]),
    ...section(`Runs through the project's ${name}`, throughBiome(adoption), "Nothing."),
    ...section(
      "Does not run",
      omissions.flatMap(({ message, help }) => [message, help ?? []].flat()),
      "Nothing.",
    ),
    ...section(
      "Notes",
      notices.map(({ path, message }) => (path ? `${displayPath(path)}: ${message}` : message)),
    ),
    ...("absence" in biome
      ? section("New findings", [
          `They are not known, and none is recorded, since ${biome.absence}.`,
          "Mend that and run this again, or record all findings with `ecotone baseline`.",
        ])
      : [
          ...section(
            `New findings, compared with ${name}`,
            [...findings(({ added }) => added), ...remedyLines(adoption)],
            "None.",
          ),
          ...section(
            `Findings that only ${name} has`,
            findings(({ lost }) => lost),
          ),
          ...section(
            `Findings that fail the build under ${name} too`,
            findings(({ shared }) => shared.filter(adoption.fails)),
          ),
        ]),
    ...changes.map((change) => renderChange(change, palette)),
    ...section("Left to you", leftToDo(adoption)),
    ...(entries.length > 0
      ? [
          `${visible(baseline)} ${isApplied ? "now records" : "will record"} ${plural(entries.length, "new finding")} that would fail the build.`,
        ]
      : []),
    !isWritten
      ? "There is nothing to change."
      : isApplied
        ? "The project has moved in. `ecotone ci` checks it."
        : "Nothing was written. Add --write to carry this out.",
  ].join("\n");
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

function leftToDo({ callers, isEcotoneListed }: Adoption): string[] {
  const places = callers.map(({ path, member }) => `  ${displayPath(path)}${member ? `: ${member}` : ""}`);
  return [
    ...(isEcotoneListed ? [] : ["Add `ecotone` to the devDependencies, so that the scripts find it."]),
    ...(places.length > 0
      ? ["These call Biome itself. They keep working, and can call `ecotone` instead:", ...places]
      : []),
  ];
}
