import { join } from "node:path";
import { pageOf } from "./docs/page.js";
import { PAGE_HEADER } from "./generate/docs.js";
import { readGenerated } from "./generate/output.js";
import { findRule } from "./project/find-rule.js";

/** A rule's page in Markdown: the one that came with it, or else one made from its source. */
export async function explainRule(selector: string, cwd: string): Promise<string> {
  const { rule, docsFolders } = await findRule(selector, cwd);
  const shipped = docsFolders.map((folder) => readGenerated(join(folder, `${rule.name}.md`))).find(Boolean);
  return shipped?.replace(PAGE_HEADER, "") ?? (await pageOf(rule)).markdown;
}
