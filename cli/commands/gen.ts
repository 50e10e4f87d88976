import type { Argv } from "yargs";
import { authoringCommand } from "../authoring-command.js";

export default authoringCommand({
  command: "gen",
  describe: "Generate the rule list, option types, configuration schema and docs",
  builder: (yargs: Argv) =>
    yargs.option("check", { type: "boolean", default: false, describe: "Write nothing, and fail if a file is stale" }),
  load: () => import("../authoring/gen.js"),
});
