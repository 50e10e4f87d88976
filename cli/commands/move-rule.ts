import type { Argv } from "yargs";
import { authoringCommand } from "../authoring-command.js";

export default authoringCommand({
  command: "move-rule <rule> <group>",
  // Of use only in Ecotone's own repository, so `--help` leaves it out.
  describe: false,
  builder: (yargs: Argv) =>
    yargs
      .positional("rule", { type: "string", demandOption: true })
      .positional("group", { type: "string", demandOption: true }),
  load: () => import("../authoring/move-rule.js"),
});
