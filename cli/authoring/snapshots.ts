import { displayPath, plural } from "../../report/terminal.js";
import { specFolderOf } from "../../scaffold/project/layout.js";
import { locateLayouts } from "../../scaffold/project/locate.js";
import { selectRuleFiles } from "../../scaffold/project/selection.js";
import { acceptSnapshot, discardSnapshot, orphanedSnapshots, pendingSnapshots } from "../../testing/snapshots/store.js";
import { review } from "./review.js";

const ACTIONS = {
  accept: { find: pendingSnapshots, apply: acceptSnapshot, done: "Accepted" },
  reject: { find: pendingSnapshots, apply: discardSnapshot, done: "Rejected" },
  prune: { find: orphanedSnapshots, apply: discardSnapshot, done: "Removed" },
};

interface Arguments {
  readonly action: keyof typeof ACTIONS | "review";
  readonly rules: readonly string[];
}

export async function run({ action, rules }: Arguments): Promise<void> {
  const folders = await specFolders(rules);
  if (action === "review") return review(folders.flatMap(pendingSnapshots));

  const { find, apply, done } = ACTIONS[action];
  const paths = folders.flatMap(find);
  for (const path of paths) {
    apply(path);
    console.log(`${done} ${displayPath(path)}`);
  }
  console.log(`${done} ${plural(paths.length, "snapshot")}.`);
}

async function specFolders(selectors: readonly string[]): Promise<string[]> {
  const layouts = await locateLayouts(process.cwd());
  // The whole tree, so that the snapshots of a rule that is gone are found too.
  if (selectors.length === 0) return layouts.map(({ specs }) => specs);
  const selected = selectRuleFiles(layouts, selectors);
  return [...new Set(selected.flatMap(({ layout, files }) => files.map((file) => specFolderOf(layout, file))))];
}
