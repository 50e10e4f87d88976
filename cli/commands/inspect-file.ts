import type { Argv } from "yargs";
import { authoringCommand } from "../authoring-command.js";

export default authoringCommand({
  command: "file <path>",
  describe: "Print a file's syntax tree",
  builder: (yargs: Argv) =>
    yargs
      .positional("path", { type: "string", demandOption: true })
      .option("scopes", { type: "boolean", default: false, describe: "Add the scopes, bindings and references" }),
  load: () => import("../authoring/inspect-file.js"),
});
