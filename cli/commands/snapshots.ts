import { displayPath, plural } from "../../report/terminal.js";
import { locateLayouts } from "../../scaffold/project/locate.js";
import { selectSpecFolders } from "../../scaffold/project/selection.js";
import { acceptSnapshot, discardSnapshot, orphanedSnapshots, pendingSnapshots } from "../../testing/snapshots/store.js";
import { defineCommand } from "../command.js";
import { review } from "../review.js";

const ACTIONS = {
  accept: { find: pendingSnapshots, apply: acceptSnapshot, done: "Accepted" },
  reject: { find: pendingSnapshots, apply: discardSnapshot, done: "Rejected" },
  prune: { find: orphanedSnapshots, apply: discardSnapshot, done: "Removed" },
};

export default defineCommand({
  flags: (yargs) =>
    yargs
      .positional("action", { choices: ["review", "accept", "reject", "prune"] as const, demandOption: true })
      .positional("rules", { type: "string", array: true, default: [], describe: "Rules or groups; all by default" }),
  async run({ action, rules }) {
    const folders = selectSpecFolders(await locateLayouts(process.cwd()), rules);
    if (action === "review") return review(folders.flatMap(pendingSnapshots));

    const { find, apply, done } = ACTIONS[action];
    const paths = folders.flatMap(find);
    for (const path of paths) {
      apply(path);
      console.log(`${done} ${displayPath(path)}`);
    }
    console.log(`${done} ${plural(paths.length, "snapshot")}.`);
  },
});
