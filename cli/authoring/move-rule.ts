import { displayPath } from "../../report/terminal.js";
import { AuthoringError } from "../../scaffold/authoring-error.js";
import { moveRule } from "../../scaffold/move-rule.js";
import { isBuiltin, specFolderOf } from "../../scaffold/project/layout.js";
import { locateProject } from "../../scaffold/project/locate.js";
import { findRuleFiles } from "../../scaffold/project/rule-files.js";
import { isNamedBy, unknownRule } from "../../scaffold/project/selection.js";
import { inTransaction } from "../../scaffold/transaction.js";
import { assertPassing } from "../../testing/assert-passing.js";

export async function run({ rule, group }: { rule: string; group: string }): Promise<void> {
  const layout = (await locateProject(process.cwd())).layouts.find(isBuiltin);
  if (!layout) throw new AuthoringError("Only built-in rules have groups to move between. A plugin is one group.");
  const all = findRuleFiles(layout);
  const [first, ...others] = all.filter((file) => isNamedBy(rule, file));
  if (!first) throw unknownRule(rule, all);

  // The snapshots are written anew, which must not wave a real change through.
  await assertPassing(layout, [first, ...others]);
  const moved = await inTransaction(async (transaction) => {
    await moveRule(layout, [first, ...others], group, transaction);
    const files = findRuleFiles(layout).filter(({ name }) => name === first.name);
    await assertPassing(layout, files, transaction);
    return files.map(({ path }) => path);
  });
  console.log(`Moved ${first.name} from ${first.group} to ${group}:`);
  for (const path of [...moved, specFolderOf(layout, { ...first, group })]) console.log(`  ${displayPath(path)}`);
}
