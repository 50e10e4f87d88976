import type { Argv } from "yargs";
import { authoringCommand } from "../authoring-command.js";

export default authoringCommand({
  command: "try <rule> [file]",
  describe: "Run one rule on a snippet, a file or standard input, and write nothing",
  builder: (yargs: Argv) =>
    yargs
      .positional("rule", { type: "string", demandOption: true, describe: "A name or category" })
      .positional("file", { type: "string", describe: "The file to lint" })
      .option("code", { type: "string", requiresArg: true, conflicts: "file", describe: "The code to lint" })
      .option("ext", {
        type: "string",
        requiresArg: true,
        describe: "The snippet's file extension, such as cjs or vue",
      })
      .option("options", { type: "string", requiresArg: true, describe: "The rule's options, as JSON" }),
  load: () => import("../authoring/try.js"),
});
