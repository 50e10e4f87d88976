import type { Argv } from "yargs";
import { authoringCommand } from "../authoring-command.js";

export default authoringCommand({
  command: "snapshots <action> [rules..]",
  describe: "Review, accept or reject changed snapshots, or prune those whose spec is gone",
  builder: (yargs: Argv) =>
    yargs
      .positional("action", { choices: ["review", "accept", "reject", "prune"] as const, demandOption: true })
      .positional("rules", { type: "string", array: true, default: [], describe: "Rules or groups; all by default" }),
  load: () => import("../authoring/snapshots.js"),
});
