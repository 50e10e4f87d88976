import type { Argv } from "yargs";
import { authoringCommand } from "../authoring-command.js";

export default authoringCommand({
  command: "test [rules..]",
  describe: "Run the specs and doc examples of this project's rules",
  builder: (yargs: Argv) =>
    yargs
      .positional("rules", { type: "string", array: true, default: [], describe: "Rules or groups; all by default" })
      .option("watch", { type: "boolean", default: false, describe: "Run again after every change" }),
  load: () => import("../authoring/test.js"),
});
