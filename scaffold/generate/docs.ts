import { join } from "node:path";
import { groupBy } from "../../analyzer/grouping.js";
import { table } from "../docs/markdown.js";
import { languageName, type Page } from "../docs/page.js";
import { byCodeUnits, entriesOf } from "../project/folders.js";
import { isBuiltin, type Layout } from "../project/layout.js";
import { missingRulesPage } from "./missing-rules.js";
import { GENERATED_NOTICE, type Output, readGenerated } from "./output.js";

export const PAGE_HEADER = `<!-- ${GENERATED_NOTICE} -->\n\n`;

/** A page for each rule and an index. A generated page whose rule is gone is removed; any other file is left alone. */
export function docsOutputs(layout: Layout, pages: readonly Page[]): Output[] {
  const { docs } = layout;
  const outputs = [
    ...pages.map(({ rule, markdown }) => ({ path: join(docs, `${rule.name}.md`), text: PAGE_HEADER + markdown })),
    { path: join(docs, "README.md"), text: PAGE_HEADER + indexOf(pages) },
    ...(isBuiltin(layout) ? [{ path: join(docs, "missing.md"), text: PAGE_HEADER + missingRulesPage(pages) }] : []),
  ];
  const current = new Set(outputs.map(({ path }) => path));
  const obsolete = entriesOf(docs)
    .map(({ name }) => join(docs, name))
    .filter((path) => !current.has(path) && readGenerated(path)?.startsWith(PAGE_HEADER));
  return [...obsolete.map((path) => ({ path, text: undefined })), ...outputs];
}

function indexOf(pages: readonly Page[]): string {
  const sorted = pages.toSorted(
    ({ rule: left }, { rule: right }) => byCodeUnits(left.group, right.group) || byCodeUnits(left.name, right.name),
  );
  const sections = [...groupBy(sorted, ({ rule }) => rule.group)].flatMap(([group, members]) => [
    `## ${group}`,
    table(["Rule", "Summary", "Languages", "Recommended", "Fix"], members.map(rowOf)),
  ]);
  return `${["# Rules", ...sections].join("\n\n")}\n`;
}

function rowOf({ rule: { name, variants }, summary }: Page): string[] {
  const rules = variants.map(({ rule }) => rule);
  return [
    `[${name}](${name}.md)`,
    summary,
    rules.map(languageName).join(", "),
    rules.some(({ recommended }) => recommended) ? "yes" : "",
    [...new Set(rules.flatMap(({ fixKind }) => fixKind ?? []))].join(", "),
  ];
}
