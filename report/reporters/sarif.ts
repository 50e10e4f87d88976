import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { isFromRule } from "../../analyzer/category.js";
import { groupBy } from "../../analyzer/grouping.js";
import manifest from "../../package.json" with { type: "json" };
import { ancestry, type Place } from "../../workspace/index.js";
import type { Report } from "../report.js";
import type { RuleDescription } from "../settings.js";
import { stringify } from "./escape.js";
import { type Entry, entriesOf, type Output } from "./reporter.js";

const LEVELS = { error: "error", warn: "warning", info: "note" } as const;
const BASE_ID = "SRCROOT";

/** SARIF 2.1.0, as code scanning services read it. They look for a path from the repository's root. */
export async function reportSarif(report: Report, output: Output): Promise<void> {
  const root = ancestry(process.cwd()).find((directory) => existsSync(join(directory, ".git"))) ?? process.cwd();
  const entries = entriesOf(report.files);
  const byCategory = groupBy(entries, ({ category }) => category);
  const ids = [...byCategory.keys()].sort();
  const firsts = ids.flatMap((id) => byCategory.get(id)?.[0] ?? []);
  const descriptions = await report.settings.describeRules?.(
    new Map(firsts.filter(isFromRule).map(({ category, path = "" }) => [category, resolve(dirname(path))])),
  );
  const rules = firsts.map((entry) => ruleOf(entry, descriptions?.get(entry.category)));
  const run = {
    tool: { driver: { name: "Ecotone", version: manifest.version, rules } },
    originalUriBaseIds: { [BASE_ID]: { uri: pathToFileURL(join(root, sep)).href } },
    columnKind: "unicodeCodePoints",
    results: entries.map((entry) => resultOf(entry, ids.indexOf(entry.category), root)),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  output.write(`${stringify(log, "  ")}\n`);
}

/** What has no documentation is described by one of its findings. */
function ruleOf({ category, message, why, help }: Entry, description: RuleDescription | undefined): object {
  const text = description?.text ?? why ?? message;
  return {
    id: category,
    shortDescription: { text: description?.summary ?? why ?? category },
    fullDescription: { text },
    help: { text: help ? `${text}\n\n${help}` : text, markdown: description?.markdown },
  };
}

function resultOf(entry: Entry, ruleIndex: number, root: string): object {
  const { category, severity, message, path, details } = entry;
  const uri = path && relative(root, resolve(path)).split(sep).map(encodeURIComponent).join("/");
  return {
    ruleId: category,
    ruleIndex,
    level: LEVELS[severity],
    message: { text: message },
    locations: uri ? [locationOf(uri, entry)] : undefined,
    relatedLocations: uri
      ? details?.map((detail, id) => ({ id, ...locationOf(uri, detail), message: { text: detail.message } }))
      : undefined,
  };
}

function locationOf(uri: string, { from, to }: Partial<Place>): object {
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: BASE_ID },
      region: { startLine: from?.line ?? 1, startColumn: from?.column, endLine: to?.line, endColumn: to?.column },
    },
  };
}
