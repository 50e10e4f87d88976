import { pathToFileURL } from "node:url";
import { groupBy } from "../../analyzer/grouping.js";
import manifest from "../../package.json" with { type: "json" };
import type { Place } from "../../workspace/index.js";
import type { Report } from "../report.js";
import { stringify } from "./escape.js";
import { type Entry, entriesOf, type Output } from "./reporter.js";

const LEVELS = { error: "error", warn: "warning", info: "note" } as const;
const BASE_ID = "SRCROOT";

/** SARIF 2.1.0, as code scanning services read it. */
export function reportSarif(report: Report, output: Output): void {
  const entries = entriesOf(report.files);
  const ids = [...groupBy(entries, ({ category }) => category).keys()].sort();
  const run = {
    tool: { driver: { name: "Ecotone", version: manifest.version, rules: ids.map((id) => ({ id })) } },
    originalUriBaseIds: { [BASE_ID]: { uri: pathToFileURL("./").href } },
    columnKind: "unicodeCodePoints",
    results: entries.map((entry) => resultOf(entry, ids.indexOf(entry.category))),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  output.write(`${stringify(log, "  ")}\n`);
}

function resultOf(entry: Entry, ruleIndex: number): object {
  const { category, severity, message, path, details } = entry;
  return {
    ruleId: category,
    ruleIndex,
    level: LEVELS[severity],
    message: { text: message },
    locations: path && [locationOf(path, entry)],
    relatedLocations:
      path && details?.map((detail, id) => ({ id, ...locationOf(path, detail), message: { text: detail.message } })),
  };
}

function locationOf(path: string, { from, to }: Partial<Place>): object {
  return {
    physicalLocation: {
      artifactLocation: { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: BASE_ID },
      region: { startLine: from?.line ?? 1, startColumn: from?.column, endLine: to?.line, endColumn: to?.column },
    },
  };
}
