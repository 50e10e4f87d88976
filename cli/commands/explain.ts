import type { Argv } from "yargs";
import { authoringCommand } from "../authoring-command.js";

export default authoringCommand({
  command: "explain <rule>",
  describe: "Print a rule's documentation",
  builder: (yargs: Argv) =>
    yargs.positional("rule", { type: "string", demandOption: true, describe: "A name or category" }),
  load: () => import("../authoring/explain.js"),
});
