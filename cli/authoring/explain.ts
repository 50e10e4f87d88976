import { join } from "node:path";
import { pageOf } from "../../scaffold/docs/page.js";
import { PAGE_HEADER } from "../../scaffold/generate/docs.js";
import { readGenerated } from "../../scaffold/generate/output.js";
import { findRule } from "../../scaffold/project/find-rule.js";
import { palette } from "./colors.js";

export async function run({ rule: selector }: { rule: string }): Promise<void> {
  const { rule, docsFolders } = await findRule(selector, process.cwd());
  const shipped = docsFolders.map((folder) => readGenerated(join(folder, `${rule.name}.md`))).find(Boolean);
  const page = shipped?.replace(PAGE_HEADER, "") ?? (await pageOf(rule)).markdown;
  process.stdout.write(page.replace(/^#+ .*/gm, palette.bold).replace(/^```.*/gm, palette.dim));
}
